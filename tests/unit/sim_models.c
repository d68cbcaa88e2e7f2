/* The commands that the drivers never send, against the datasheets' descriptions. */
#include "support/rig.h"

static struct engine rig;

static void tear_down(void)
{
    cr_expect_eq(rig.board.violations.count, 0, "%s", rig.board.violations.first);
    engine_free(&rig);
}

TestSuite(sim_models, .fini = tear_down);

static void write_all(bool rs, const char *hex)
{
    for (char *end; *hex; hex = end)
        rig_write(&rig, rs, (int32_t)strtol(hex, &end, 16));
}

static void start_sed1520(void)
{
    rig_init(&rig, "wg12232a", NULL);
    write_all(false, "EE A4 A9 A0 C0 AF B8 00");
    write_all(true, "01 02 80");
}

Test(sim_models, sed1520_status_bits_are_the_inverse_of_the_commands)
{
    start_sed1520();
    cr_assert_eq(rig_read(&rig, false), 0x40);
    write_all(false, "AE A1");
    cr_assert_eq(rig_read(&rig, false), 0x20);
    assert_row(&rig, 0, 0, "........");
}

Test(sim_models, sed1520_needs_a_dummy_read_and_sticks_at_column_80)
{
    start_sed1520();
    write_all(false, "00");
    cr_assert_neq(rig_read(&rig, true), 0x01);
    cr_assert_eq(rig_read(&rig, true), 0x01);
    cr_assert_eq(rig_read(&rig, true), 0x02);
    write_all(false, "4F");
    write_all(true, "FF FE FE");
    assert_row(&rig, 0, 0, "#..");
}

Test(sim_models, sed1520_read_modify_write_holds_and_restores_the_column)
{
    start_sed1520();
    write_all(false, "01 E0");
    rig_read(&rig, true);
    rig_write(&rig, true, rig_read(&rig, true) | 0x01);
    assert_row(&rig, 0, 0, "##.");
    assert_row(&rig, 0, 1, ".#.");
    write_all(false, "EE");
    write_all(true, "00");
    assert_row(&rig, 0, 0, "#..");
}

Test(sim_models, sed1520_start_line_adc_static_drive_and_reset)
{
    start_sed1520();
    write_all(false, "C1");
    assert_row(&rig, 0, 0, ".#.");
    assert_row(&rig, 0, 31, "#..");
    write_all(false, "E2");
    assert_row(&rig, 0, 0, "#..");
    write_all(false, "B8 4D");
    write_all(true, "01 01 00");
    write_all(false, "A1");
    assert_row(&rig, 0, 0, ".##");
    write_all(false, "A5");
    assert_row(&rig, 0, 9, "################");
}

static void set_registers(const char *hex)
{
    for (char *end; *hex; hex = end) {
        const long pair = strtol(hex, &end, 16);
        rig_write(&rig, true, (int32_t)(pair >> 8));
        rig_write(&rig, false, (int32_t)(pair & 0xFF));
    }
}

static void start_lc7981(void)
{
    rig_init(&rig, "wg128128a", NULL);
    set_registers("0032 0177 020F 037F 0407 0800 0900 0A00 0B00 0C05 0C81");
}

Test(sim_models, lc7981_bit_order_pitch_and_start_address)
{
    start_lc7981();
    assert_row(&rig, 0, 0, "#.#.....#......#");
    set_registers("0175");
    assert_row(&rig, 0, 0, "#.#...#.....");
    set_registers("0801");
    assert_row(&rig, 0, 0, "#.....");
    set_registers("0022");
    assert_row(&rig, 0, 0, "......");
}

Test(sim_models, lc7981_sets_and_clears_bits_and_moves_on)
{
    start_lc7981();
    set_registers("0A00 0B00 0F07 0E00");
    assert_row(&rig, 0, 0, "#.#....#.......#");
}

Test(sim_models, lc7981_carries_when_bit_7_of_the_low_address_falls)
{
    start_lc7981();
    set_registers("0A80 0B00 0A00 0CAA");
    assert_row(&rig, 0, 0, "#.#.....");
    assert_row(&rig, 0, 16, ".#.#.#.#");
}

Test(sim_models, lc7981_needs_a_dummy_read)
{
    start_lc7981();
    set_registers("0A00 0B00");
    write_all(true, "0D");
    rig_read(&rig, false);
    cr_assert_eq(rig_read(&rig, false), 0x05);
    cr_assert_eq(rig_read(&rig, false), 0x81);
}

static void start_hd44780(void)
{
    rig_init(&rig, "hd44780:20x4", NULL);
    write_all(false, "30 30 30 38 0C 01");
}

/* Code FF is a solid block, so one dot tells where it is. */
static void assert_block_at(int32_t column, int32_t row)
{
    for (int32_t cell = 0; cell < 80; cell++)
        cr_assert_eq(rig_dot(&rig, cell % 20 * 5, cell / 20 * 8), cell == row * 20 + column,
                     "cell %d", cell);
}

Test(sim_models, hd44780_running_text_fills_rows_0_2_1_3)
{
    start_hd44780();
    write_all(false, "06 93");
    write_all(true, "20 FF");
    assert_block_at(0, 2);
    write_all(false, "01 A7");
    write_all(true, "20 FF");
    assert_block_at(0, 1);
    cr_assert_eq(rig_read(&rig, false), 0x41);
}

Test(sim_models, hd44780_entry_modes_and_shifts)
{
    start_hd44780();
    write_all(false, "04 85");
    write_all(true, "20 FF");
    assert_block_at(4, 0);
    write_all(false, "1C");
    assert_block_at(5, 0);
    write_all(false, "07 8A");
    write_all(true, "20 20");
    assert_block_at(3, 0);
    write_all(false, "02 14 14 10");
    assert_block_at(4, 0);
    cr_assert_eq(rig_read(&rig, false), 0x01);
}

Test(sim_models, hd44780_codes_8_to_15_repeat_cgram_and_the_cursor_takes_row_7)
{
    start_hd44780();
    write_all(false, "06 48");
    write_all(true, "11 00 00 00 00 00 00 00");
    write_all(false, "80");
    write_all(true, "01 09");
    assert_row(&rig, 0, 0, "#...##...#");
    write_all(false, "0E");
    assert_row(&rig, 5, 7, ".....#####");
}

Test(sim_models, hd44780_takes_and_gives_halves_on_four_lines)
{
    start_hd44780();
    write_all(false, "20 20 80 00 60 C0 30");
    write_all(true, "F0 F0");
    assert_block_at(3, 1);
    cr_assert_eq(rig_read(&rig, false) >> 4, 4);
    cr_assert_eq(rig_read(&rig, false) >> 4, 4);
}
