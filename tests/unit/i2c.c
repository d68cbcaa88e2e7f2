/* I2C through the simulated adapter. tests/commands/test_i2c.py has the bus of Linux. */
#include <stdlib.h>

#include "support/session.h"

static const char *const devices[] = {
    "ssd1306",
    "ssd1306:128x32",
    "ssd1306:64x48",
    "ssd1306:72x40",
    "sh1106 verify yes",
    "sh1106:72x40 verify yes",
    "hd44780:20x4 verify yes wiring backpack=ywrobot",
    "hd44780:16x2 verify yes wiring backpack=lcm1602",
    "hd44780:16x1 verify yes wiring backpack=mjkdz",
    "hd44780:40x2 verify yes wiring backpack=lcdxio",
};

Test(i2c, random_sequences_arrive_from_any_state)
{
    enum { SEEDS = 12, FRAMES = 8 };
    /* The quick loop takes every fifth seed, which still meets both chips and both states. */
    const char *all = getenv("LCDKIT_TEST_ALL");
    const size_t step = all && *all ? 1 : 5;
    for (size_t i = 0; i < SEEDS * COUNT_OF(devices); i += step) {
        char settings[200];
        snprintf(settings, sizeof settings, "panel %s device sim,seed=%zu,chip=%s,state=%s",
                 devices[i / SEEDS], i, i % 4 ? "ft232h" : "ft2232h", i % 3 ? "idle" : "mid-byte");
        uint64_t seed = i;
        struct session session = session_open(settings);
        struct bitmap dots = session_random_picture(&session, &seed);
        for (int32_t frame = 0; frame < FRAMES; frame++) {
            session_show(&session, &dots);
            session_random_change(&session, &seed, &dots);
        }
        bitmap_free(&dots);
        session_close(&session);
    }
}

Test(i2c, an_oled_gets_only_the_changes)
{
    for (int32_t i = 0; i < 2; i++) {
        uint64_t seed = 9;
        struct session session = session_open(i ? "panel sh1106" : "panel ssd1306");
        struct bitmap dots = session_random_picture(&session, &seed);
        cr_assert_leq(session_show(&session, &dots), 1024 * 105 / 100);
        for (int32_t round = 0; round < 30; round++) {
            dots.dots[random_below(&seed, dots.width * dots.height)] ^= 1;
            cr_assert_leq(session_show(&session, &dots), 16);
        }
        cr_assert_eq(session_show(&session, &dots), 0);
        bitmap_free(&dots);
        session_close(&session);
    }
}

static uint64_t bytes_for_text(struct session *session, const char *text)
{
    lcdkit_error err;
    lcdkit_asset *asset;
    const uint64_t before = lcdkit_display_count(session->display, LCDKIT_COUNT_FRAME_CYCLES);
    assert_ok(lcdkit_asset_from_text(session->options, text, &asset, &err) == LCDKIT_OK);
    assert_ok(lcdkit_display_show(session->display, asset, 0, &err) == LCDKIT_OK);
    lcdkit_asset_free(asset);
    return lcdkit_display_count(session->display, LCDKIT_COUNT_FRAME_CYCLES) - before;
}

Test(i2c, a_character_takes_four_writes_to_the_expander)
{
    struct session session = session_open("panel hd44780:16x2 wiring bus=i2c");
    bytes_for_text(&session, "0");
    bytes_for_text(&session, "1");
    const uint64_t one = bytes_for_text(&session, "a");
    cr_assert_eq(bytes_for_text(&session, "bbbbbbbbbbb") - one, 10 * 4);
    session_close(&session);
}

/* One START, one clock and one STOP. The times are in nanoseconds. */
static struct violations violations_of(int64_t start_hold, int64_t low, int64_t high)
{
    const struct panel panel = panel_named("hd44780:16x2");
    const struct sim_settings settings = {.adapter = adapter_at(0), .seed = 1};
    struct wiring wiring;
    struct board board;
    lcdkit_error err;
    assert_ok(wiring_parse(NULL, "bus=i2c", &panel, &wiring, &err) &&
              board_init(&board, &panel, &wiring, &settings, &err));
    const struct {
        int64_t after;
        uint16_t pulled_low;
    } steps[] = {{10000, 2}, {start_hold, 3}, {low, 2}, {high, 3}, {7000, 2}, {5000, 0}};
    int64_t now = 0;
    for (size_t i = 0; i < COUNT_OF(steps); i++)
        board_set_pins(&board, now += steps[i].after, 0, steps[i].pulled_low);
    board_free(&board);
    return board.violations;
}

Test(i2c, the_model_holds_the_times_of_the_pcf8574)
{
    cr_assert_str_empty(violations_of(4000, 4700, 4000).first);
    cr_assert(strstr(violations_of(3999, 4700, 4000).first, "START hold"));
    cr_assert(strstr(violations_of(4000, 4699, 4000).first, "clock low"));
    cr_assert(strstr(violations_of(4000, 4700, 3999).first, "clock high"));
}

/* With a divisor of 299 at 60 MHz, a phase takes 5 us (AN_108, sections 3.8 and 6.3). */
Test(i2c, the_simulator_counts_two_phases_for_a_clock_without_data)
{
    static const uint8_t three_phases[] = {0x8A, 0x8C, 0x86, 0x2B, 0x01};
    static const uint8_t wait_a_byte[] = {0x8F, 0, 0}, write_a_byte[] = {0x11, 0, 0, 0xFF};
    struct session session = session_open("panel hd44780:16x2 wiring bus=i2c");
    struct engine *engine = &session.display->sim->engine;
    const int64_t began = engine->now;
    engine_feed(engine, three_phases, sizeof three_phases);
    engine_feed(engine, wait_a_byte, sizeof wait_a_byte);
    cr_assert_eq(engine->now - began, 8 * 2 * 5000);
    engine_feed(engine, write_a_byte, sizeof write_a_byte);
    cr_assert_eq(engine->now - began, 8 * (2 + 3) * 5000);
    engine_feed(engine, (const uint8_t[]){0x80, 0x03, 0x03}, 3);
    session_close(&session);
}

/* Clear takes up to 2.18 ms. A wait of 2.3 ms that is a third too short must be caught. */
Test(i2c, a_wait_is_long_enough_without_the_third_phase)
{
    enum { CLEAR = 0x01, ENTRY_MODE = 0x06, CLEAR_US = 2300 };
    for (int32_t thirds = 3; thirds >= 2; thirds--) {
        struct session session = session_open("panel hd44780:16x2 wiring bus=i2c");
        lcdkit_display *display = session.display;
        struct violations *violations = &display->sim->engine.board.violations;
        bytes_for_text(&session, "a");
        const uint8_t nibbles[] = {0, CLEAR << 4, 0, ENTRY_MODE << 4};
        cycles_truncate(&display->cycles, 0);
        for (size_t i = 0; i < COUNT_OF(nibbles); i++)
            cycles_add(&display->cycles,
                       (struct cycle){.kind = CYCLE_WRITE,
                                      .chips = 1,
                                      .value = nibbles[i],
                                      .busy_us = i == 1 ? CLEAR_US * thirds / 3 : 0});
        lcdkit_error err;
        display_run(display, NULL, &err);
        cr_assert_eq(strstr(violations->first, "still busy") != NULL, thirds == 2);
        lcdkit_display_close(display, &err);
        lcdkit_options_free(session.options);
    }
}
