#include "support/rig.h"

void rig_init(struct engine *rig, const char *panel, const char *wiring)
{
    lcdkit_error err;
    const struct panel parsed = panel_named(panel);
    struct wiring pins;
    *rig = (struct engine){0};
    assert_ok(wiring_parse(NULL, wiring, &parsed, &pins, &err));
    assert_ok(board_init(&rig->board, &parsed, &pins,
                         &(struct sim_settings){.adapter = adapter_at(0), .seed = 7}, &err));
    engine_reset(rig);
    rig_set(rig, 0, CS2 | CL);
    rig->now += 100000000;
}

void rig_set(struct engine *rig, int64_t ns, int32_t levels)
{
    rig->now += ns;
    board_set_pins(&rig->board, rig->now, (uint16_t)(levels | RES), levels & RW ? 0xFF00 : 0xFFFF);
}

static uint8_t slow_cycle(struct engine *rig, int32_t levels)
{
    levels |= CS2 | (rig->board.levels & CL);
    rig_set(rig, 1000, levels);
    rig_set(rig, 1000, levels | E1);
    const uint8_t value = (uint8_t)board_sample(&rig->board, rig->now += 1000);
    rig_set(rig, 1000, levels);
    rig->now += 3000000;
    return value;
}

void rig_write(struct engine *rig, bool rs, int32_t value)
{
    slow_cycle(rig, (rs ? RS : 0) | value);
}

uint8_t rig_read(struct engine *rig, bool rs)
{
    return slow_cycle(rig, (rs ? RS : 0) | RW);
}

bool rig_dot(const struct engine *rig, int32_t x, int32_t y)
{
    lcdkit_error err;
    struct bitmap glass;
    assert_ok(board_draw(&rig->board, &glass, &err));
    const bool driven = bitmap_get(&glass, x, y);
    bitmap_free(&glass);
    return driven;
}

void assert_row(const struct engine *rig, int32_t x, int32_t y, const char *expected)
{
    char actual[64] = "";
    for (int32_t i = 0; expected[i]; i++)
        actual[i] = rig_dot(rig, x + i, y) ? '#' : '.';
    cr_assert_str_eq(actual, expected, "at (%d, %d): %s", x, y, actual);
}
