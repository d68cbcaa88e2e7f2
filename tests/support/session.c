#include "support/session.h"

struct session session_open(const char *settings)
{
    lcdkit_error err;
    struct session session;
    assert_ok(lcdkit_options_new(&session.options, &err) == LCDKIT_OK);
    char text[300], *rest;
    snprintf(text, sizeof text, "device sim dither none %s", settings);
    for (char *name = strtok_r(text, " ", &rest); name; name = strtok_r(NULL, " ", &rest))
        assert_ok(lcdkit_options_set(session.options, name, strtok_r(NULL, " ", &rest), &err) ==
                  LCDKIT_OK);
    cr_assert(lcdkit_display_open(session.options, &session.display, &err) == LCDKIT_OK, "%s: %s",
              settings, err.message);
    return session;
}

void session_close(struct session *session)
{
    lcdkit_error err;
    assert_ok(lcdkit_display_close(session->display, &err) == LCDKIT_OK);
    lcdkit_options_free(session->options);
}

uint64_t session_show(struct session *session, const struct bitmap *dots)
{
    lcdkit_error err;
    struct buffer pixels = {0};
    for (size_t i = 0; i < area_of(dots->width, dots->height); i++)
        buffer_byte(&pixels, dots->dots[i] ? 0 : 255);
    const uint64_t before = lcdkit_display_count(session->display, LCDKIT_COUNT_FRAME_CYCLES);
    lcdkit_asset *asset, *glass;
    assert_ok(lcdkit_asset_from_pixels(session->options, pixels.data, dots->width, dots->height,
                                       &asset, &err) == LCDKIT_OK);
    cr_assert(lcdkit_display_show(session->display, asset, 0, &err) == LCDKIT_OK, "%s: %s",
              session->options->panel.name, err.message);
    assert_ok(lcdkit_display_capture(session->display, &glass, &err) == LCDKIT_OK);
    assert_same_dots(&asset_frame(glass, 0)->dots, dots);
    lcdkit_asset_free(asset);
    lcdkit_asset_free(glass);
    buffer_free(&pixels);
    return lcdkit_display_count(session->display, LCDKIT_COUNT_FRAME_CYCLES) - before;
}

/* Cells come from a small pool, of which a random window is in use, so that frames share some. */
static void scatter_glyphs(const struct panel *panel, uint64_t *seed, struct bitmap *dots)
{
    const int32_t first = random_below(seed, 10),
                  count = 1 + random_below(seed, cgram_slots(panel->cell_height));
    const bool crowded = random_below(seed, 2);
    memset(dots->dots, 0, area_of(dots->width, dots->height));
    for (int32_t cell = 0; cell < panel->columns * panel->rows; cell++) {
        uint64_t glyph_seed = (uint64_t)first + (uint64_t)random_below(seed, count);
        struct bitmap glyph = random_bitmap(&glyph_seed, CELL_WIDTH, panel->cell_height);
        if (crowded || random_below(seed, 4) == 0)
            bitmap_draw(dots, &glyph, cell % panel->columns * CELL_WIDTH,
                        cell / panel->columns * panel->cell_height);
        bitmap_free(&glyph);
    }
}

struct bitmap session_random_picture(const struct session *session, uint64_t *seed)
{
    const struct panel *panel = &session->options->panel;
    struct bitmap dots = random_bitmap(seed, panel->width, panel->height);
    if (panel_can(panel, SHOWS_ONLY_CELLS))
        scatter_glyphs(panel, seed, &dots);
    return dots;
}

void session_scroll(uint64_t *seed, int32_t rows, struct bitmap *dots)
{
    struct bitmap moved = random_bitmap(seed, dots->width, dots->height);
    for (int32_t y = max32(0, -rows); y < dots->height - max32(0, rows); y++)
        memcpy(moved.dots + y * dots->width, dots->dots + (y + rows) * dots->width,
               (size_t)dots->width);
    bitmap_free(dots);
    *dots = moved;
}

void session_random_change(const struct session *session, uint64_t *seed, struct bitmap *dots)
{
    const struct panel *panel = &session->options->panel;
    if (panel_can(panel, SHOWS_ONLY_CELLS)) {
        scatter_glyphs(panel, seed, dots);
        return;
    }
    if (random_below(seed, 2)) {
        session_scroll(
            seed, random_below(seed, 2) ? random_below(seed, 3) - 1 : random_below(seed, 41) - 20,
            dots);
        if (random_below(seed, 4))
            return;
    }
    for (int32_t flips = 1 << random_below(seed, 13); flips > 0; flips--)
        dots->dots[random_below(seed, dots->width * dots->height)] ^= 1;
}
