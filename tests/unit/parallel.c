#include "image/png_filter.h"
#include "os/pipeline.h"
#include "support/support.h"

enum { ITEMS = 2000 };

struct squares {
    size_t values[ITEMS], finished, prepared, failing;
};

static bool square(void *context, size_t index, size_t worker, lcdkit_error *err)
{
    (void)worker;
    struct squares *squares = context;
    squares->values[index] = index * index;
    return index < squares->failing || fail(err, "item %zu", index);
}

static bool square_in_turn(void *context, size_t index, size_t worker, lcdkit_error *err)
{
    struct squares *squares = context;
    return squares->prepared++ == index && square(context, index, worker, err);
}

static bool check_square(void *context, size_t index, bool prepared, lcdkit_error *err)
{
    (void)err;
    struct squares *squares = context;
    cr_assert(squares->finished++ == index && squares->values[index] == index * index);
    return prepared;
}

Test(pipeline, finishes_in_order_and_stops_at_the_first_failure)
{
    for (size_t round = 0; round < 40; round++) {
        lcdkit_error err;
        struct squares squares = {.failing = round % 3 ? ITEMS : 777};
        const struct pipeline pipeline = {
            ITEMS,        1 + round, MOST_WORKERS, round % 2 ? square_in_turn : square,
            check_square, &squares,  round % 2};
        cr_assert_eq(pipeline_run(&pipeline, &err), squares.failing == ITEMS);
        cr_assert_eq(squares.finished, round % 3 ? ITEMS : 778);
        if (round % 3 == 0)
            cr_assert_str_eq(err.message, "item 777");
    }
}

Test(png_filter, vector_and_plain_code_agree)
{
    enum { SIZE = 240, ROOM = FILTER_SLACK + SIZE + FILTER_SLACK };
    uint64_t seed = 1;
    for (int32_t round = 0; round < 4000; round++) {
        uint8_t filtered[ROOM] = {(uint8_t)(round % 6)}, above[ROOM] = {0}, rows[2][ROOM] = {{0}};
        /* Small ranges make the ties that the Paeth filter must break in order. */
        const int32_t range = round % 5 ? 256 : 4;
        for (size_t i = 0; i < SIZE; i++) {
            filtered[1 + i] = (uint8_t)(random_below(&seed, range) - 2);
            above[FILTER_SLACK + i] = (uint8_t)random_below(&seed, range);
        }
        const size_t pixel = 1 + (size_t)round / 6 % 4;
        cr_assert_eq(
            png_unfilter(filtered, above + FILTER_SLACK, rows[0] + FILTER_SLACK, SIZE, pixel),
            round % 6 < 5);
        png_unfilter_plainly(filtered, above + FILTER_SLACK, rows[1] + FILTER_SLACK, SIZE, pixel);
        cr_assert_arr_eq(rows[0], rows[1], FILTER_SLACK + SIZE);
    }
}
