#include "pack/pack.h"
#include "core/parse.h"
#include "pack/ranking.h"
#include "support/support.h"

static void assert_packs(const char *rows, struct packing packing, const char *hex)
{
    struct bitmap bitmap = bitmap_from_text(rows);
    struct buffer bytes = {0};
    pack(&bitmap, packing, &bytes);
    assert_bytes(&bytes, hex);
    buffer_free(&bytes);
    bitmap_free(&bitmap);
}

Test(pack, sed1520_has_bit_0_on_top_and_whole_pages_in_turn)
{
    assert_packs("#.|..|..|..|..|..|..|.#|.#|#.", (struct packing){.layout = LAYOUT_PAGES},
                 "01 80 02 01");
}

Test(pack, vertical_layouts_differ_in_the_order_of_bytes_and_of_bits)
{
    const char *rows = "##|.#|..|..|..|..|..|..|#.";
    assert_packs(rows, (struct packing){.layout = LAYOUT_PAGES_MSB}, "80 C0 80 00");
    assert_packs(rows, (struct packing){.layout = LAYOUT_COLUMNS}, "01 01 03 00");
    assert_packs(rows, (struct packing){.layout = LAYOUT_COLUMNS_MSB}, "80 80 C0 00");
}

Test(pack, lc7981_has_bit_0_leftmost_and_hp_dots_a_byte)
{
    const char *row = "#.....##.#";
    assert_packs(row, (struct packing){.layout = LAYOUT_ROWS_LSB}, "C1 02");
    assert_packs(row, (struct packing){.layout = LAYOUT_ROWS_LSB, .hp = 7}, "41 05");
    assert_packs(row, (struct packing){.layout = LAYOUT_ROWS_LSB, .hp = 6}, "01 0B");
    assert_packs("#|#", (struct packing){.layout = LAYOUT_ROWS_LSB, .stride = 2}, "01 00 01 00");
}

Test(pack, rows_msb_starts_each_row_on_a_new_byte)
{
    assert_packs("#########|#........", (struct packing){.layout = LAYOUT_ROWS_MSB}, "FF 80 80 00");
}

/* The first cell is the letter R of the HD44780U datasheet's CGRAM example. */
Test(pack, cgram_has_bit_4_leftmost_and_cells_in_reading_order)
{
    assert_packs("####.#|#...#.|#...#.|####..|#.#...|#..#..|#...#.",
                 (struct packing){.layout = LAYOUT_CGRAM},
                 "1E 11 11 1E 14 12 11 00 10 00 00 00 00 00 00 00");
}

Test(pack, unpack_undoes_pack_and_padding_is_zero)
{
    uint64_t seed = 1;
    for (int32_t round = 0; round < 400; round++) {
        const struct packing packing = {(enum layout)(round % LAYOUT_COUNT),
                                        6 + random_below(&seed, 3), random_below(&seed, 20),
                                        round % 3 ? 8 : 10};
        struct bitmap original =
            random_bitmap(&seed, 1 + random_below(&seed, 70), 1 + random_below(&seed, 40));
        struct bitmap again = random_bitmap(&seed, original.width, original.height);
        struct buffer bytes = {0};
        pack(&original, packing, &bytes);
        unpack(bytes.data, packing, &again);
        assert_same_dots(&again, &original);
        size_t ones = 0;
        for (size_t i = 0; i < bytes.size; i++)
            ones += (size_t)count_bits(bytes.data[i]);
        cr_assert_eq(ones, bitmap_count(&original));
        buffer_free(&bytes);
        bitmap_free(&original);
        bitmap_free(&again);
    }
}

Test(pack, the_choices_of_the_option_are_the_rows_of_the_table)
{
    for (int32_t i = 0; i < LAYOUT_COUNT; i++) {
        int32_t index = -1;
        lcdkit_error err;
        cr_assert(parse_choice(layout_name((enum layout)i), LAYOUT_NAMES, &index, &err));
        cr_assert_eq(index, i);
    }
}

Test(pack, a_ranking_has_only_the_layouts_that_fit_and_the_usual_ones_first)
{
    static const uint8_t blank[9] = {0};
    struct layout_ranking ranking;
    lcdkit_error err;
    cr_assert(rank_layouts((struct packed_dots){blank, 9, 9, 7}, &ranking, &err));
    cr_assert_eq(ranking.count, 4);
    cr_assert_eq(ranking.items[0].layout, LAYOUT_PAGES);
    cr_assert_eq(ranking.items[1].layout, LAYOUT_COLUMNS);
    cr_assert_eq(ranking.items[0].checksum, ranking.items[1].checksum);
    cr_assert_null(ranking_find(&ranking, LAYOUT_ROWS_MSB));
    cr_assert(rank_layouts((struct packed_dots){blank, 9, 0, 0}, &ranking, &err));
    cr_assert_eq(ranking.count, 0);
}
