/*
 * A preview that moves. It is the sheet of the PNG preview, with one tile for each sequence. After
 * the first picture, each holds only the dots that have changed, and is transparent elsewhere.
 */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "emit/preview.h"
#include "emit/timeline.h"

enum colour { BACKDROP, IDLE_DOT, DRIVEN_DOT, UNCHANGED, COLOURS };
enum { COLOUR_BITS = 2, BITS_OF_PRIMARY = 8, MOST_TICKS = UINT16_MAX };

struct tile {
    struct bitmap dots;
    uint64_t until_ms; /* they stay as they are until then */
};

/* A picture waits in `pixels` until the next change, which gives its delay. */
struct writer {
    const struct artwork *art;
    GifFileType *file;
    struct sheet sheet;
    struct tile *tiles;
    uint8_t *pixels;     /* an enum colour for each pixel of the sheet */
    struct rect changed; /* the part that the waiting picture covers */
    uint64_t start_ms;   /* of that picture */
};

static int on_write(GifFileType *file, const GifByteType *data, int size)
{
    struct buffer *out = file->UserData;
    buffer_add(out, data, (size_t)size);
    return out->failed ? 0 : size;
}

static GifColorType colour_of(uint32_t rgb)
{
    return (GifColorType){(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb};
}

static bool put_header(const struct writer *writer, bool moves)
{
    static const char application[] = "NETSCAPE2.0";
    static const uint8_t repeat_for_ever[] = {1, 0, 0};
    const struct glass *glass = &writer->sheet.look.glass;
    GifColorType colours[COLOURS] = {colour_of(glass->backdrop), colour_of(glass->idle_dot),
                                     colour_of(glass->driven_dot), colour_of(glass->backdrop)};
    const ColorMapObject palette = {COLOURS, COLOUR_BITS, false, colours};
    GifFileType *file = writer->file;
    EGifSetGifVersion(file, true);
    if (!EGifPutScreenDesc(file, writer->sheet.width, writer->sheet.height, BITS_OF_PRIMARY,
                           BACKDROP, &palette))
        return false;
    return !moves || (EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) &&
                      EGifPutExtensionBlock(file, sizeof application - 1, application) &&
                      EGifPutExtensionBlock(file, sizeof repeat_for_ever, repeat_for_ever) &&
                      EGifPutExtensionTrailer(file));
}

static uint8_t *row_of(const struct writer *writer, struct rect area, int32_t row)
{
    return writer->pixels + area_of(writer->sheet.width, area.y + row) + (size_t)area.x;
}

static void fill(struct writer *writer, struct rect area, enum colour colour)
{
    for (int32_t row = 0; row < area.height; row++)
        memset(row_of(writer, area, row), (int)colour, (size_t)area.width);
}

static bool put_picture(struct writer *writer, uint64_t ticks)
{
    const struct rect area = writer->changed.width ? writer->changed : (struct rect){0, 0, 1, 1};
    const bool is_first = *writer->pixels != UNCHANGED; /* no other one paints the margin */
    const GraphicsControlBlock control = {DISPOSE_DO_NOT, false, (int)ticks,
                                          is_first ? NO_TRANSPARENT_COLOR : UNCHANGED};
    GifByteType extension[4];
    const size_t size = EGifGCBToExtension(&control, extension);
    bool ok = EGifPutExtension(writer->file, GRAPHICS_EXT_FUNC_CODE, (int)size, extension) &&
              EGifPutImageDesc(writer->file, area.x, area.y, area.width, area.height, false, NULL);
    for (int32_t row = 0; ok && row < area.height; row++)
        ok = EGifPutLine(writer->file, row_of(writer, area, row), area.width);
    fill(writer, area, UNCHANGED);
    writer->changed = (struct rect){0};
    return ok;
}

/* Writes the waiting picture. Empty ones follow it if its delay is too long for one. */
static bool show_until(struct writer *writer, uint64_t end_ms, lcdkit_error *err)
{
    uint64_t ticks = (end_ms - writer->start_ms) / TICK_MS;
    writer->start_ms = end_ms;
    bool ok = true;
    for (; ok && ticks > MOST_TICKS; ticks -= MOST_TICKS / 2)
        ok = put_picture(writer, MOST_TICKS / 2);
    return (ok && put_picture(writer, ticks)) || fail_memory(err);
}

static void paint_changes(struct writer *writer, size_t tile, const struct bitmap *dots)
{
    const struct bitmap *old = &writer->tiles[tile].dots;
    for (int32_t y = 0; y < dots->height; y++) {
        for (int32_t x = 0; x < dots->width; x++) {
            const bool is_driven = bitmap_get(dots, x, y);
            if (old->width && is_driven == bitmap_get(old, x, y))
                continue;
            const struct rect area = sheet_dot(&writer->sheet, (int32_t)tile, x, y);
            fill(writer, area, is_driven ? DRIVEN_DOT : IDLE_DOT);
            writer->changed = rect_around(writer->changed, area);
        }
    }
}

static bool update_tile(struct writer *writer, size_t index, struct moment moment,
                        lcdkit_error *err)
{
    struct tile *tile = &writer->tiles[index];
    struct bitmap dots = {0};
    if (moment.time_ms < tile->until_ms)
        return true;
    if (!sequence_dots_at(writer->art, index, moment.time_ms, &dots, err))
        return false;
    const size_t size = area_of(tile->dots.width, tile->dots.height);
    const bool ends_picture = moment.start_ms > writer->start_ms && size > 0 &&
                              memcmp(dots.dots, tile->dots.dots, size) != 0;
    const bool ok = !ends_picture || show_until(writer, moment.start_ms, err);
    paint_changes(writer, index, &dots);
    bitmap_free(&tile->dots);
    const uint64_t due_ms = sequence_due_ms(writer->art, index, moment.time_ms);
    *tile = (struct tile){dots, due_ms == NEVER_MS ? NEVER_MS : moment.time_ms + due_ms};
    return ok;
}

static bool put_pictures(struct writer *writer, const struct timeline *timeline, lcdkit_error *err)
{
    writer->changed = (struct rect){0, 0, writer->sheet.width, writer->sheet.height};
    fill(writer, writer->changed, BACKDROP);
    bool ok = put_header(writer, timeline->count > 1) || fail_memory(err);
    for (size_t i = 0; ok && i < timeline->count; i++)
        for (size_t tile = 0; ok && tile < writer->art->count; tile++)
            ok = update_tile(writer, tile, timeline->moments[i], err);
    return ok && show_until(writer, timeline->count > 1 ? timeline->end_ms : 0, err);
}

bool emit_gif(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    struct writer writer = {.art = art};
    struct timeline timeline;
    int code;
    bool ok =
        timeline_make(&timeline, art, err) &&
        sheet_arrange(&writer.sheet, art, art->count, timeline.count, err) &&
        (max32(writer.sheet.width, writer.sheet.height) <= UINT16_MAX ||
         fail(err, "the preview is too large for a GIF file; write png instead")) &&
        (writer.tiles = allocate(art->count, sizeof *writer.tiles, err)) &&
        (writer.pixels = allocate(area_of(writer.sheet.width, writer.sheet.height), 1, err)) &&
        ((writer.file = EGifOpen(&job->out, on_write, &code)) || fail_memory(err));
    if (ok && writer.sheet.is_shrunk)
        note(art->notes, "the preview has %zu frames, so its dots are drawn smaller than usual",
             timeline.count);
    ok = ok && put_pictures(&writer, &timeline, err);
    if (writer.file)
        EGifCloseFile(writer.file, &code);
    for (size_t i = 0; writer.tiles && i < art->count; i++)
        bitmap_free(&writer.tiles[i].dots);
    free(writer.tiles);
    free(writer.pixels);
    free(timeline.moments);
    return ok;
}
