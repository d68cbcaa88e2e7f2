/* The public screen object. */
#include "support/session.h"

#define STORED SOURCE_DIR "/tests/stored/screens/"

static lcdkit_screen *load(const char *path)
{
    lcdkit_error err;
    lcdkit_options *options;
    lcdkit_screen *screen;
    assert_ok(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    assert_ok(lcdkit_screen_load(options, path, &screen, &err) == LCDKIT_OK);
    lcdkit_options_free(options);
    return screen;
}

static lcdkit_asset *asset_of(const lcdkit_screen *screen)
{
    lcdkit_error err;
    lcdkit_asset *asset;
    assert_ok(lcdkit_asset_from_screen(screen, &asset, &err) == LCDKIT_OK);
    return asset;
}

static bool encode_alike(const lcdkit_asset *a, const lcdkit_asset *b, const char *format)
{
    lcdkit_error err;
    uint8_t *bytes[2];
    size_t sizes[2];
    assert_ok(lcdkit_asset_encode(a, format, &bytes[0], &sizes[0], &err) == LCDKIT_OK);
    assert_ok(lcdkit_asset_encode(b, format, &bytes[1], &sizes[1], &err) == LCDKIT_OK);
    const bool are_alike = sizes[0] == sizes[1] && memcmp(bytes[0], bytes[1], sizes[0]) == 0;
    free(bytes[0]);
    free(bytes[1]);
    return are_alike;
}

Test(screen_api, a_failed_load_gives_no_screen)
{
    lcdkit_error err;
    lcdkit_options *options;
    lcdkit_screen *screen = (lcdkit_screen *)&err;
    assert_ok(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    assert_fails(lcdkit_screen_load(options, STORED "absent.lcd", &screen, &err) == LCDKIT_OK,
                 "absent.lcd");
    cr_assert_null(screen);
    lcdkit_screen_free(screen);
    lcdkit_options_free(options);
}

Test(screen_api, a_refused_value_changes_nothing)
{
    static const char *const refused[][3] = {
        {"levl", "1", "did you mean 'level'"}, {"level", "1 2 x", "is not one"},
        {"level", "", "is not one"},           {"mode", "warm", "off, heat"},
        {"note", "\xff", "not UTF-8"},         {"time_ms", "4294967296", "milliseconds"},
        {"time_ms", "-1", "milliseconds"},     {"", "", "no value is named"}};
    lcdkit_error err;
    lcdkit_screen *screen = load(STORED "dots.lcd");
    lcdkit_asset *before = asset_of(screen);
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        assert_fails(lcdkit_screen_set(screen, refused[i][0], refused[i][1], &err) == LCDKIT_OK,
                     refused[i][2]);
    lcdkit_asset *after = asset_of(screen);
    cr_assert_eq(lcdkit_asset_frame_count(after), 4); /* 2 screens in 2 languages */
    cr_assert(encode_alike(before, after, "pbm"));
    lcdkit_asset_free(before);
    lcdkit_asset_free(after);
    lcdkit_screen_free(screen);
}

Test(screen_api, an_asset_keeps_its_dots_and_outlasts_its_screen)
{
    lcdkit_error err;
    lcdkit_screen *screen = load(STORED "dots.lcd");
    assert_ok(lcdkit_screen_set(screen, "level", "2", &err) == LCDKIT_OK);
    lcdkit_asset *low = asset_of(screen);
    assert_ok(lcdkit_screen_set(screen, "level", "7", &err) == LCDKIT_OK);
    lcdkit_asset *high = asset_of(screen);
    lcdkit_screen_free(screen);
    cr_assert_eq(lcdkit_asset_frame_count(low), 1);
    cr_assert_not(encode_alike(low, high, "pbm"));
    cr_assert(encode_alike(low, high, "c"));
    lcdkit_asset_free(low);
    lcdkit_asset_free(high);
}

Test(screen_api, the_simulator_shows_what_the_preview_shows)
{
    static const char *const settings[] = {"panel wg12232a", "panel wg128128a", "panel wh2004a"};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        lcdkit_error err;
        struct session session = session_open(settings[i]);
        lcdkit_screen *screen;
        assert_ok(lcdkit_screen_load(session.options, STORED "cells.lcd", &screen, &err) ==
                  LCDKIT_OK);
        assert_ok(lcdkit_screen_set(screen, "minute", "42", &err) == LCDKIT_OK);
        lcdkit_asset *asset = asset_of(screen), *glass;
        lcdkit_screen_free(screen);
        assert_ok(lcdkit_display_show(session.display, asset, 0, &err) == LCDKIT_OK);
        assert_ok(lcdkit_display_capture(session.display, &glass, &err) == LCDKIT_OK);
        cr_assert(encode_alike(asset, glass, "pbm"), "%s", settings[i]);
        lcdkit_asset_free(glass);
        lcdkit_asset_free(asset);
        session_close(&session);
    }
}
