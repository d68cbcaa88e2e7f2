/* What only a program can ask of the libraries, and the commands never do. */
#include "support/session.h"

static lcdkit_asset *text_for(const char *panel)
{
    lcdkit_error err;
    lcdkit_options *options;
    lcdkit_asset *asset;
    assert_ok(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    assert_ok(lcdkit_options_set(options, "panel", panel, &err) == LCDKIT_OK);
    assert_ok(lcdkit_asset_from_text(options, "Hi", &asset, &err) == LCDKIT_OK);
    lcdkit_options_free(options);
    return asset;
}

Test(api, a_refused_option_changes_nothing)
{
    lcdkit_error err;
    struct session session = session_open("panel wg12232a");
    lcdkit_options *options = session.options;
    assert_fails(lcdkit_options_set(options, "colour", "red", &err) == LCDKIT_OK, "no option");
    assert_fails(lcdkit_options_set(options, "panel", NULL, &err) == LCDKIT_OK, "needs a value");
    assert_fails(lcdkit_options_set(options, "panel", "wg128128a,hp=9", &err) == LCDKIT_OK,
                 "6 to 8");
    assert_fails(lcdkit_options_set(options, "size", "8y", &err) == LCDKIT_OK, "8y");
    cr_assert_eq(err.status, LCDKIT_ERROR_USAGE);

    lcdkit_asset *asset;
    uint8_t *bytes;
    size_t size;
    assert_ok(lcdkit_asset_from_text(options, "Hi", &asset, &err) == LCDKIT_OK);
    assert_ok(lcdkit_asset_encode(asset, "bin", &bytes, &size, &err) == LCDKIT_OK);
    cr_assert_eq(size, 488); /* 122 columns of 4 pages */
    free(bytes);
    lcdkit_asset_free(asset);
    session_close(&session);
}

Test(api, a_frame_for_another_panel_is_refused)
{
    static const struct {
        const char *display, *asset;
    } pairs[] = {
        {"panel wg12232a", "wh2004a"},          {"panel wg128128a", "wh2004a"},
        {"panel wh2004a", "wg12232a"},          {"panel wh2004a", "hd44780:20x4,rom=a00"},
        {"panel hd44780:16x2", "hd44780:20x4"},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        lcdkit_error err;
        struct session session = session_open(pairs[i].display);
        lcdkit_asset *asset = text_for(pairs[i].asset);
        assert_fails(lcdkit_display_show(session.display, asset, 0, &err) == LCDKIT_OK,
                     "not converted for");
        assert_fails(lcdkit_display_show(session.display, asset, 1, &err) == LCDKIT_OK,
                     "no such frame");
        cr_assert_eq(lcdkit_display_count(session.display, LCDKIT_COUNT_FRAME_CYCLES), 0);
        lcdkit_asset_free(asset);
        session_close(&session);
    }
}

Test(api, a_lost_adapter_takes_nothing_until_it_is_reconnected)
{
    lcdkit_error err;
    struct session session = session_open("panel wg12232a device sim,unplug=9");
    uint64_t seed = 1;
    lcdkit_asset *assets[] = {text_for("wg12232a"), text_for("sed1520:61x16")};
    lcdkit_status status = LCDKIT_OK;
    for (size_t i = 0; i < 10 && status == LCDKIT_OK; i++)
        status = lcdkit_display_show(session.display, assets[i % 2], 0, &err);
    cr_assert_eq(status, LCDKIT_ERROR_ADAPTER);
    assert_fails(lcdkit_display_keep_alive(session.display, &err) == LCDKIT_OK, "reconnect first");

    assert_ok(lcdkit_display_reconnect(session.display, &err) == LCDKIT_OK);
    struct bitmap dots = session_random_picture(&session, &seed);
    session_show(&session, &dots);
    bitmap_free(&dots);
    lcdkit_asset_free(assets[0]);
    lcdkit_asset_free(assets[1]);
    session_close(&session);
}
