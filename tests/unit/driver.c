#include "support/session.h"

static const char *const modules[] = {"wg12232e", "wg12232a", "mc122032c6w", "wg128128a",
                                      "wh2004a"};

static void assert_pictures_arrive(const char *panel, const char *more, int32_t seeds)
{
    for (uint64_t seed = 1; seed <= (uint64_t)seeds; seed++) {
        char settings[200];
        snprintf(settings, sizeof settings, "panel %s %s,seed=%d", panel, more, (int)seed);
        struct session session = session_open(settings);
        uint64_t state = seed;
        struct bitmap dots = session_random_picture(&session, &state);
        session_show(&session, &dots);
        session_random_change(&session, &state, &dots);
        session_show(&session, &dots);
        bitmap_free(&dots);
        session_close(&session);
    }
}

Test(driver, every_module_works_on_every_adapter_that_can_wire_it)
{
    for (size_t i = 0; i < COUNT_OF(modules); i++) {
        assert_pictures_arrive(modules[i], "verify yes device sim,chip=ft232h", 4);
        assert_pictures_arrive(modules[i], "verify yes device sim,chip=ft2232h", 2);
    }
    assert_pictures_arrive("wg12232e",
                           "wiring rw=none,res=none,cs1=c2,cs2=c3 device sim,chip=ft2232d", 4);
    assert_pictures_arrive("wg12232a", "verify yes wiring res=none device sim,chip=ft2232d", 4);
    assert_pictures_arrive("mc122032c6w", "verify yes device sim,chip=ft2232d", 4);
    assert_pictures_arrive("wg128128a", "verify yes wiring cs1=none,res=c2 device sim,chip=ft2232d",
                           2);
    assert_pictures_arrive("wh2004a", "verify yes device sim,chip=ft2232d", 4);
    assert_pictures_arrive("wh2004a", "wiring bus=4,rs=d1,e1=d2,rw=none device sim,chip=ft2232d",
                           4);
    assert_pictures_arrive("wh2004a",
                           "verify yes wiring bus=4,rs=d1,e1=d2,rw=d3 device sim,chip=ft4232h", 4);
}

Test(driver, generic_panels_and_their_keys)
{
    static const char *const panels[] = {
        "wg12232e,mpu=80",
        "wg12232a,adc=1",
        "sed1520:122x32,adc=right",
        "sed1520:61x16",
        "sed1520:101x27,adc=1",
        "sed1520:160x32",
        "wg128128a,hp=6",
        "wg128128a,hp=7",
        "wg128128a,stride=32",
        "lc7981:240x64",
        "lc7981:160x80,hp=6,stride=30",
        "hd44780:8x1",
        "hd44780:16x1",
        "hd44780:16x1,split=no",
        "hd44780:16x1,font=5x10",
        "hd44780:16x2",
        "hd44780:24x2",
        "hd44780:40x2",
        "hd44780:16x4",
        "hd44780:40x4",
        "hd44780:20x4,rom=a02",
    };
    for (size_t i = 0; i < COUNT_OF(panels); i++)
        assert_pictures_arrive(panels[i], "verify yes device sim", 3);
}

Test(driver, hd44780_starts_from_any_state_on_either_bus)
{
    assert_pictures_arrive("wh2004a", "device sim", 40);
    assert_pictures_arrive("hd44780:40x4", "wiring bus=4 verify yes device sim", 40);
}

Test(driver, signals_can_be_moved_and_inverted)
{
    assert_pictures_arrive(
        "wg12232e", "wiring db0=c7,db3=d0,rs=d3,e1=!c1,cs1=!c5,res=!c4 verify yes device sim", 4);
    assert_pictures_arrive("wg12232e", "wiring cl=c7 timing 3 verify yes device sim", 2);
    assert_pictures_arrive("wg128128a", "wiring db0=c0,db5=!d5,rs=d0 verify yes device sim", 2);
}

static uint64_t full_frame_ns(const char *settings)
{
    uint64_t seed = 5;
    struct session session = session_open(settings);
    struct bitmap dots = session_random_picture(&session, &seed);
    session_show(&session, &dots);
    const uint64_t ns = lcdkit_display_count(session.display, LCDKIT_COUNT_FRAME_NS);
    /* The simulator keeps a clock of its own. */
    cr_assert_eq((uint64_t)session.display->sim->engine.now,
                 ns + lcdkit_display_count(session.display, LCDKIT_COUNT_START_NS));
    bitmap_free(&dots);
    session_close(&session);
    return ns;
}

Test(driver, a_full_frame_is_within_15_percent_of_the_floor)
{
    for (size_t i = 0; i < 4; i++) {
        char settings[64];
        snprintf(settings, sizeof settings, "panel %s", modules[i]);
        const uint64_t floor = i < 3 ? 504000 : 61500000, ns = full_frame_ns(settings);
        cr_assert(ns >= floor && ns <= floor * 115 / 100, "%s takes %llu ns", modules[i],
                  (unsigned long long)ns);
    }
    cr_assert_geq(full_frame_ns("panel wg12232a timing 2.5"), 504000 * 5 / 2);
}

Test(driver, one_changed_dot_costs_a_few_cycles_and_none_costs_nothing)
{
    for (int32_t i = 0; i < 2; i++) {
        uint64_t seed = 9;
        struct session session = session_open(i ? "panel wg128128a" : "panel wg12232e");
        struct bitmap dots = session_random_picture(&session, &seed);
        session_show(&session, &dots);
        for (int32_t round = 0; round < 30; round++) {
            dots.dots[random_below(&seed, dots.width * dots.height)] ^= 1;
            cr_assert_leq(session_show(&session, &dots), i ? 6 : 4);
        }
        const uint64_t bytes = session.display->link->totals.bytes;
        session_show(&session, &dots);
        cr_assert_eq(session.display->link->totals.bytes, bytes);
        bitmap_free(&dots);
        session_close(&session);
    }
}

static void show_text(struct session *session, const char *text)
{
    lcdkit_error err;
    lcdkit_asset *asset;
    assert_ok(lcdkit_asset_from_text(session->options, text, &asset, &err) == LCDKIT_OK);
    assert_ok(lcdkit_display_show(session->display, asset, 0, &err) == LCDKIT_OK);
    lcdkit_asset_free(asset);
}

Test(driver, hd44780_text_costs)
{
    for (int32_t i = 0; i < 2; i++) {
        struct session session = session_open(i ? "panel wh2004a wiring bus=4" : "panel wh2004a");
        show_text(
            &session,
            "01234567890123456789012345678901234567890123456789012345678901234567890123456789");
        cr_assert_leq(lcdkit_display_count(session.display, LCDKIT_COUNT_FRAME_NS), 6300000);
        show_text(&session, "ą 21°C ę");
        show_text(&session, "ą 22°C ę");
        cr_assert_eq(cycles_count(&session.display->cycles), (size_t)2 << i);
        /* The glyphs are numbered anew in this text, but stay in their slots on the panel. */
        show_text(&session, "  22°C ę");
        cr_assert_eq(cycles_count(&session.display->cycles), (size_t)2 << i);
        session_close(&session);
    }
}

Test(driver, random_sequences_arrive_and_no_update_costs_more_than_a_full_frame)
{
    for (size_t i = 0; i < COUNT_OF(modules); i++) {
        char settings[64];
        snprintf(settings, sizeof settings, "panel %s verify yes", modules[i]);
        uint64_t seed = 100 + i;
        struct session session = session_open(settings);
        struct bitmap dots = session_random_picture(&session, &seed);
        for (int32_t frame = 0; frame < (i == 3 ? 30 : 120); frame++) {
            struct session fresh = session_open(settings);
            const uint64_t before = lcdkit_display_count(session.display, LCDKIT_COUNT_FRAME_NS);
            cr_assert_leq(session_show(&session, &dots), session_show(&fresh, &dots));
            cr_assert_leq(lcdkit_display_count(session.display, LCDKIT_COUNT_FRAME_NS) - before,
                          lcdkit_display_count(fresh.display, LCDKIT_COUNT_FRAME_NS) * 101 / 100);
            session_close(&fresh);
            session_random_change(&session, &seed, &dots);
        }
        bitmap_free(&dots);
        session_close(&session);
    }
}

Test(driver, scrolling_by_a_row_costs_a_small_part_of_a_frame)
{
    static const struct {
        const char *settings;
        uint64_t full_frame, percent;
    } cases[] = {{"panel wg128128a", 2048, 5},
                 {"panel wg128128a,stride=32,ram=8k", 2048, 5},
                 {"panel wg12232a", 488, 35},
                 {"panel wg12232e,adc=1", 488, 35}};
    enum { FRAMES = 260 };
    for (size_t i = 0; i < 3 * COUNT_OF(cases); i++) {
        uint64_t seed = i, cycles = 0;
        struct session session = session_open(cases[i / 3].settings);
        struct bitmap dots = session_random_picture(&session, &seed);
        session_show(&session, &dots);
        for (int32_t frame = 0; frame < FRAMES; frame++) {
            session_scroll(&seed, (i % 3 == 2 ? random_below(&seed, 2) : (int32_t)(i % 3)) * 2 - 1,
                           &dots);
            cycles += session_show(&session, &dots);
        }
        cr_assert_leq(cycles * 100, cases[i / 3].full_frame * cases[i / 3].percent * FRAMES,
                      "%s: %llu", cases[i / 3].settings, (unsigned long long)cycles / FRAMES);
        bitmap_free(&dots);
        session_close(&session);
    }
}

Test(driver, a_scrolled_panel_survives_a_refresh_and_a_reconnection)
{
    for (int32_t i = 0; i < 3; i++) {
        uint64_t seed = 4;
        lcdkit_error err;
        struct session session = session_open(
            (const char *const[]){"panel wg128128a verify yes", "panel wg12232e verify yes",
                                  "panel wg128128a,stride=32"}[i]);
        struct bitmap dots = session_random_picture(&session, &seed);
        for (int32_t frame = 0; frame < 12; frame++) {
            session_scroll(&seed, 3, &dots);
            session_show(&session, &dots);
            session.display->started &= frame != 4;
            if (frame == 8)
                assert_ok(lcdkit_display_reconnect(session.display, &err) == LCDKIT_OK);
        }
        cr_assert_eq(session.display->shown.origin > 0, i < 2);
        bitmap_free(&dots);
        session_close(&session);
    }
}

static void assert_no_wrong_glyph(const struct session *session, const struct bitmap *old,
                                  const struct bitmap *next)
{
    lcdkit_error err;
    struct bitmap glass;
    assert_ok(board_draw(&session->display->sim->engine.board, &glass, &err));
    for (int32_t cell = 0; cell < 80; cell++) {
        const int32_t x = cell % 20 * 5, y = cell / 20 * 8;
        const cell_pattern shown = pattern_at(&glass, x, y, 8);
        if (shown && shown != pattern_at(old, x, y, 8) && shown != pattern_at(next, x, y, 8))
            cr_assert_fail("cell %d shows neither its old glyph nor its new one", cell);
    }
    bitmap_free(&glass);
}

/* One session works out each update, and a second runs its cycles one at a time. */
Test(driver, hd44780_never_shows_a_wrong_glyph_in_between)
{
    lcdkit_error err;
    uint64_t seed = 77;
    struct session planner = session_open("panel wh2004a"), watched = session_open("panel wh2004a");
    struct bitmap old = session_random_picture(&planner, &seed);
    session_show(&planner, &old);
    session_show(&watched, &old);
    for (int32_t frame = 0; frame < 100; frame++) {
        struct bitmap next = session_random_picture(&planner, &seed);
        session_show(&planner, &next);
        for (size_t i = 0; i < cycles_count(&planner.display->cycles); i++) {
            cycles_truncate(&watched.display->cycles, 0);
            cycles_add(&watched.display->cycles, *cycles_at(&planner.display->cycles, i));
            assert_ok(display_run(watched.display, NULL, &err));
            assert_no_wrong_glyph(&watched, &old, &next);
        }
        bitmap_free(&old);
        old = next;
    }
    bitmap_free(&old);
    session_close(&planner);
    session_close(&watched);
}
