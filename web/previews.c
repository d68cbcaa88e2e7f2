/* Pictures of the glass, and conversions that are only tried. None of them prints an error. */
#include <stdlib.h>

#include "bridge.h"
#include "emit/emit.h"
#include "emit/formats.h"
#include "pack/layouts.h"

enum { ALL_FRAMES = -1 };

/* Draws one frame of each sequence, or all their frames. */
static bool draw(const struct artwork *all, int32_t frame, struct rect room, lcdkit_error *err)
{
    struct sequence *shown = allocate(all->count, sizeof *shown, err);
    if (!shown)
        return false;
    for (size_t i = 0; i < all->count; i++) {
        shown[i] = all->sequences[i];
        if (frame != ALL_FRAMES) {
            shown[i].frames += (size_t)frame % shown[i].count;
            shown[i].count = 1;
        }
    }
    const struct artwork art = {.sequences = shown,
                                .count = all->count,
                                .panel = all->panel,
                                .preview_room = room,
                                .notes = &(struct notes){0}};
    struct emit_job job = {.art = &art, .default_name = "preview"};
    const bool ok = emit(&job, FORMAT_PNG, err);
    *begin_result() = job.out;
    free(shown);
    return ok;
}

/* The sheet of a font's glyphs, or else the first `count` sequences. */
static bool draw_artwork(const struct artwork *art, size_t count, int32_t frame, struct rect room,
                         lcdkit_error *err)
{
    struct frame glyphs = {0};
    struct sequence sheet = {.frames = &glyphs, .count = 1};
    const bool is_font = art->font.count > 0;
    const struct artwork shown = {.sequences = is_font ? &sheet : art->sequences,
                                  .count = is_font ? 1 : min_size(count, art->count),
                                  .panel = art->panel};
    const bool ok = (!is_font || draw_specimen(&art->font, &glyphs.dots, err)) &&
                    (shown.count > 0 || fail(err, "there is nothing to show")) &&
                    draw(&shown, frame, room, err);
    bitmap_free(&glyphs.dots);
    return ok;
}

lcdkit_status page_preview(int32_t frame, int32_t width, int32_t height)
{
    const lcdkit_asset *asset = last_asset();
    lcdkit_error err;
    if (!asset || asset->is_draft)
        return LCDKIT_ERROR_DATA;
    const struct rect room = {0, 0, width, height};
    return status_of(draw_artwork(&asset->art, asset->art.count, frame, room, &err), &err);
}

lcdkit_status page_preview_string(size_t index)
{
    const struct artwork *all = last_asset() ? &last_asset()->art : NULL;
    if (!all || index >= all->count || all->sequences[index].count == 0)
        return LCDKIT_ERROR_DATA;
    const struct artwork one = {
        .sequences = &all->sequences[index], .count = 1, .panel = all->panel};
    lcdkit_error err;
    return status_of(draw(&one, ALL_FRAMES, (struct rect){0}, &err), &err);
}

/* Runs a command, with --from if `from` is not NULL. NULL on failure. */
static lcdkit_asset *try_command(const char *words, size_t size, const char *from)
{
    struct strings list = {0};
    struct request request = {0};
    lcdkit_asset *asset = NULL;
    lcdkit_error ignored;
    if (split_words(words, size, &list, &ignored) &&
        (!from || (strings_add(&list, "--from", &ignored) && strings_add(&list, from, &ignored))) &&
        prepare_request(&list, &request, &ignored))
        request.command->convert(&request, &asset, &ignored);
    request_free(&request);
    strings_free(&list);
    return asset;
}

lcdkit_status page_thumbnail(const char *words, size_t size, int32_t width, int32_t height)
{
    lcdkit_asset *asset = try_command(words, size, NULL);
    if (!asset)
        return LCDKIT_ERROR_DATA;
    lcdkit_error err;
    /* The first picture stands for all. */
    const bool ok = draw_artwork(&asset->art, 1, 0, (struct rect){0, 0, width, height}, &err);
    lcdkit_asset_free(asset);
    return status_of(ok, &err);
}

void page_guess_layout(const char *words, size_t size)
{
    lcdkit_asset *asset = try_command(words, size, NULL);
    /* The array may not fit the panel's layout. A conversion in any that fits ranks all of them. */
    const char *fitting = NULL;
    for (int32_t layout = 0; !asset && layout < LAYOUT_COUNT; layout++) {
        /* Any short array fits as 5x8 characters, so that would hide that its size is missing. */
        if (layout == LAYOUT_CGRAM)
            continue;
        fitting = layout_name((enum layout)layout);
        asset = try_command(words, size, fitting);
    }
    struct buffer *out = begin_result();
    if (asset && (asset->likeliest_from || fitting))
        buffer_text(out, asset->likeliest_from ? asset->likeliest_from : fitting);
    lcdkit_asset_free(asset);
}
