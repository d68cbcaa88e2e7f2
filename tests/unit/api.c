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

static void collect_note(void *context, const char *message)
{
    buffer_printf(context, "%s\n", message);
}

/* `words` are names and values in turn, ended by NULL. */
static lcdkit_options *options_of(const char *const *words, struct buffer *notes)
{
    lcdkit_error err;
    lcdkit_options *options;
    assert_ok(lcdkit_options_new(&options, &err) == LCDKIT_OK);
    lcdkit_options_on_note(options, collect_note, notes);
    for (; *words; words += 2)
        assert_ok(lcdkit_options_set(options, words[0], words[1], &err) == LCDKIT_OK);
    return options;
}

Test(api, pixels_get_a_table_and_notes_as_files_do)
{
    lcdkit_error err;
    struct buffer notes = {0};
    lcdkit_options *options = options_of(
        (const char *[]){"table", "yes", "name", "dot", "px", "9", "device", "sim", NULL}, &notes);
    lcdkit_asset *asset;
    uint8_t *text;
    size_t size;
    assert_ok(lcdkit_asset_from_pixels(options, (const uint8_t[]){0, 255}, 2, 1, &asset, &err) ==
              LCDKIT_OK);
    assert_ok(lcdkit_asset_encode(asset, "c", &text, &size, &err) == LCDKIT_OK);
    cr_assert_not_null(strstr((char *)text, "dot_table[1] LCDKIT_FLASH = {\n    {dot, 2, 1, 1},"));
    cr_assert_str_eq(buffer_string(&notes),
                     "--px has no effect: it is not an option for pictures; leave it out\n");
    free(text);
    lcdkit_asset_free(asset);
    lcdkit_options_free(options);
    buffer_free(&notes);
}

Test(api, frames_in_memory_make_one_animation)
{
    lcdkit_error err;
    struct buffer notes = {0};
    lcdkit_options *options =
        options_of((const char *[]){"animate", "yes", "tile", "2x1", NULL}, &notes);
    static const uint8_t frames[3][2] = {{0, 255}, {255, 0}, {0, 0}};
    lcdkit_asset *asset;
    uint8_t *bytes;
    size_t size;
    assert_ok(lcdkit_asset_from_pixels(options, (const uint8_t *)frames, 2, 3, &asset, &err) ==
              LCDKIT_OK);
    assert_ok(lcdkit_asset_encode(asset, "bin", &bytes, &size, &err) == LCDKIT_OK);
    cr_assert(size == 6 && memcmp(bytes, (const uint8_t[]){1, 0, 0, 1, 1, 1}, size) == 0);
    cr_assert_eq(lcdkit_asset_frame_delay(asset, 2), 100);
    cr_assert_str_empty(buffer_string(&notes));
    free(bytes);
    lcdkit_asset_free(asset);
    lcdkit_options_free(options);
    buffer_free(&notes);
}

Test(api, strict_holds_for_pixels)
{
    enum { SIDE = 240, STRIPE = 2 };
    static uint8_t pixels[SIDE * SIDE];
    memset(pixels, 255, sizeof pixels);
    for (int i = 0; i < SIDE * SIDE; i++)
        if (i % SIDE < SIDE / 3 && i % SIDE / STRIPE % 2)
            pixels[i] = 0;
    lcdkit_error err;
    struct buffer notes = {0};
    lcdkit_options *options =
        options_of((const char *[]){"size", "24x24", "strict", "yes", NULL}, &notes);
    lcdkit_asset *asset;
    assert_fails(lcdkit_asset_from_pixels(options, pixels, SIDE, SIDE, &asset, &err) == LCDKIT_OK,
                 "lost");
    lcdkit_options_free(options);
    buffer_free(&notes);
}

Test(api, a_frame_gives_its_name_size_and_bytes)
{
    lcdkit_error err;
    struct buffer notes = {0};
    lcdkit_options *options = options_of((const char *[]){"panel", "1602", NULL}, &notes);
    const char *path = SOURCE_DIR "/samples/heart.png";
    lcdkit_asset *asset;
    uint8_t *bytes;
    size_t size;
    int32_t width, height;
    assert_ok(lcdkit_asset_from_pictures(options, &path, 1, &asset, &err) == LCDKIT_OK);
    cr_assert_str_eq(lcdkit_asset_frame_name(asset, 0), "heart");
    cr_assert(lcdkit_asset_frame_size(asset, 0, &width, &height) && width == 5 && height == 8);
    assert_ok(lcdkit_asset_frame_bytes(asset, 0, &bytes, &size, &err) == LCDKIT_OK);
    cr_assert(size == 1 && bytes[0] == 0);                     /* one cell, in the first slot */
    cr_assert_eq(lcdkit_asset_frame_cgram(asset, 0)[2], 0x1F); /* the widest row of the heart */
    free(bytes);

    cr_assert_null(lcdkit_asset_frame_name(asset, 1));
    cr_assert_null(lcdkit_asset_frame_cgram(asset, 1));
    cr_assert_not(lcdkit_asset_frame_size(asset, 1, &width, &height));
    assert_fails(lcdkit_asset_frame_bytes(asset, 1, &bytes, &size, &err) == LCDKIT_OK,
                 "no frame 1");
    lcdkit_asset_free(asset);
    lcdkit_options_free(options);
    buffer_free(&notes);
}

Test(api, the_size_and_the_bytes_of_a_frame_are_turned_together)
{
    lcdkit_error err;
    struct buffer notes = {0};
    lcdkit_options *options =
        options_of((const char *[]){"panel", "wg12232a,rotate=90", NULL}, &notes);
    lcdkit_asset *asset;
    uint8_t *bytes;
    size_t size;
    int32_t width, height;
    assert_ok(lcdkit_asset_from_pattern(options, "orientation", &asset, &err) == LCDKIT_OK);
    cr_assert(lcdkit_asset_frame_size(asset, 0, &width, &height) && width == 122 && height == 32);
    assert_ok(lcdkit_asset_frame_bytes(asset, 0, &bytes, &size, &err) == LCDKIT_OK);
    /* The filled corner goes to the top right, and the lone dot to the bottom left. */
    cr_assert(size == 488 && bytes[121] == 0xFF && bytes[366] == 0x80);
    free(bytes);
    lcdkit_asset_free(asset);
    lcdkit_options_free(options);
    buffer_free(&notes);
}

Test(api, a_display_refuses_a_frame_for_another_turn)
{
    lcdkit_error err;
    struct buffer notes = {0};
    lcdkit_options *turned =
        options_of((const char *[]){"panel", "wg12232a,rotate=180", NULL}, &notes);
    lcdkit_options *plain =
        options_of((const char *[]){"panel", "wg12232a", "device", "sim", NULL}, &notes);
    lcdkit_asset *asset;
    lcdkit_display *display;
    assert_ok(lcdkit_asset_from_text(turned, "A", &asset, &err) == LCDKIT_OK);
    assert_ok(lcdkit_display_open(plain, &display, &err) == LCDKIT_OK);
    assert_fails(lcdkit_display_show(display, asset, 0, &err) == LCDKIT_OK, "with rotate=180");
    assert_ok(lcdkit_display_close(display, &err) == LCDKIT_OK);
    lcdkit_asset_free(asset);
    lcdkit_options_free(plain);
    lcdkit_options_free(turned);
    buffer_free(&notes);
}
