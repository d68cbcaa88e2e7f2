/* giflib unpacks each stored rectangle; this file lays them over each other into whole frames. */
#include <gif_lib.h>
#include <string.h>

#include "core/bounds.h"
#include "image/formats.h"

struct gif {
    const uint8_t *data;
    size_t size, position;
    bool ran_out;
    GifFileType *file;
    GraphicsControlBlock control; /* for the next frame */
    size_t frames;
    struct raster canvas, previous;
};

static const GraphicsControlBlock no_control = {.TransparentColor = NO_TRANSPARENT_COLOR};

static int on_read(GifFileType *file, GifByteType *out, int wanted)
{
    struct gif *gif = file->UserData;
    const size_t size = min_size((size_t)wanted, gif->size - gif->position);
    memcpy(out, gif->data + gif->position, size);
    gif->position += size;
    gif->ran_out |= size < (size_t)wanted;
    return (int)size;
}

static bool gif_failed(const struct gif *gif, int code, lcdkit_error *err)
{
    const char *cause = GifErrorString(code);
    return gif->ran_out ? fail_cut_short(err, "GIF")
                        : fail_damaged(err, "GIF", cause ? cause : "bad data");
}

static bool check(const struct gif *gif, int result, lcdkit_error *err)
{
    return result == GIF_OK || gif_failed(gif, gif->file->Error, err);
}

static bool read_extension(struct gif *gif, lcdkit_error *err)
{
    int code;
    GifByteType *block;
    if (!check(gif, DGifGetExtension(gif->file, &code, &block), err))
        return false;
    if (code == GRAPHICS_EXT_FUNC_CODE && block)
        DGifExtensionToGCB(block[0], block + 1, &gif->control);
    while (block)
        if (!check(gif, DGifGetExtensionNext(gif->file, &block), err))
            return false;
    return true;
}

static bool draw_row(struct gif *gif, int32_t row, lcdkit_error *err)
{
    const GifImageDesc *area = &gif->file->Image;
    const ColorMapObject *map = area->ColorMap ? area->ColorMap : gif->file->SColorMap;
    GifPixelType line[MAX_PICTURE_SIDE];
    if (!check(gif, DGifGetLine(gif->file, line, area->Width), err))
        return false;
    const size_t start = area_of(gif->canvas.width, area->Top + row) + (size_t)area->Left;
    for (size_t x = 0; x < (size_t)area->Width; x++) {
        if (line[x] == gif->control.TransparentColor)
            continue;
        if (!map || line[x] >= map->ColorCount)
            return fail_damaged(err, "GIF", "a pixel's colour is not in the palette");
        const GifColorType colour = map->Colors[line[x]];
        raster_put(&gif->canvas, start + x, colour.Red, colour.Green, colour.Blue);
        gif->canvas.alpha[start + x] = 255;
    }
    return true;
}

static bool draw_frame(struct gif *gif, lcdkit_error *err)
{
    static const struct {
        int32_t first, step;
    } passes[] = {{0, 1}, {0, 8}, {4, 8}, {2, 4}, {1, 2}};
    const GifImageDesc *area = &gif->file->Image;
    for (size_t i = area->Interlace ? 1 : 0; i < (area->Interlace ? COUNT_OF(passes) : 1); i++)
        for (int32_t row = passes[i].first; row < area->Height; row += passes[i].step)
            if (!draw_row(gif, row, err))
                return false;
    return true;
}

static void dispose_frame(struct gif *gif)
{
    const GifImageDesc *area = &gif->file->Image;
    if (gif->previous.pixels) {
        raster_free(&gif->canvas);
        gif->canvas = gif->previous;
        gif->previous = (struct raster){0};
    }
    /* As in browsers, "background" means clear, whatever colour the file names. */
    for (int32_t row = 0; gif->control.DisposalMode == DISPOSE_BACKGROUND && row < area->Height;
         row++)
        memset(gif->canvas.alpha + area_of(gif->canvas.width, area->Top + row) + area->Left, 0,
               (size_t)area->Width);
}

static bool compose_frame(struct gif *gif, const struct frame_sink *sink, lcdkit_error *err)
{
    const GifImageDesc *area = &gif->file->Image;
    if (!gif->canvas.pixels && !raster_init(&gif->canvas, gif->file->SWidth, gif->file->SHeight,
                                            WITH_COLOUR | WITH_ALPHA, err))
        return false;
    if (area->Width < 1 || area->Height < 1 || area->Left + area->Width > gif->canvas.width ||
        area->Top + area->Height > gif->canvas.height)
        return fail_damaged(err, "GIF", "a frame lies outside the picture");
    if (gif->control.DisposalMode == DISPOSE_PREVIOUS &&
        !raster_copy(&gif->previous, &gif->canvas, err))
        return false;

    /* Browsers play a delay under 20 ms as 100 ms, and files are made to look right there. */
    struct decoded frame = {
        .width = gif->canvas.width,
        .height = gif->canvas.height,
        .delay_ms = gif->control.DelayTime < 2 ? 100 : gif->control.DelayTime * 10,
    };
    const bool ok = draw_frame(gif, err) && raster_copy(&frame.raster, &gif->canvas, err) &&
                    sink->take(sink->context, &frame, err);
    raster_free(&frame.raster);
    dispose_frame(gif);
    return ok;
}

static bool skip_frame(struct gif *gif, lcdkit_error *err)
{
    const int32_t width = gif->file->SWidth, height = gif->file->SHeight;
    if (!raster_check_size(width, height, err))
        return false;
    if (gif->frames > MAX_FRAMES)
        return fail(err, "it has more frames than the limit of %d", MAX_FRAMES);
    if ((uint64_t)gif->frames * area_of(width, height) / 1000000 > MAX_ANIMATION_MEGAPIXELS)
        return fail(err, "its frames add up to more than the limit of %d megapixels",
                    MAX_ANIMATION_MEGAPIXELS);
    int code_size;
    GifByteType *block;
    bool ok = check(gif, DGifGetCode(gif->file, &code_size, &block), err);
    while (ok && block)
        ok = check(gif, DGifGetCodeNext(gif->file, &block), err);
    return ok;
}

/* With no sink, this only counts the frames and checks the limits. */
static bool read_records(struct gif *gif, const struct frame_sink *sink, lcdkit_error *err)
{
    for (;;) {
        GifRecordType type;
        if (!check(gif, DGifGetRecordType(gif->file, &type), err))
            return false;
        if (type == TERMINATE_RECORD_TYPE)
            return gif->frames > 0 || fail_damaged(err, "GIF", "it has no frames");
        if (type == EXTENSION_RECORD_TYPE) {
            if (!read_extension(gif, err))
                return false;
            continue;
        }
        gif->frames++;
        if (!check(gif, DGifGetImageDesc(gif->file), err) ||
            !(sink ? compose_frame(gif, sink, err) : skip_frame(gif, err)))
            return false;
        gif->control = no_control;
    }
}

static bool read_file(const uint8_t *data, size_t size, const struct frame_sink *sink,
                      lcdkit_error *err)
{
    struct gif gif = {.data = data, .size = size, .control = no_control};
    int code = 0;
    gif.file = DGifOpen(&gif, on_read, &code);
    if (!gif.file)
        return gif_failed(&gif, code, err);
    const bool ok = read_records(&gif, sink, err);
    DGifCloseFile(gif.file, &code);
    raster_free(&gif.canvas);
    raster_free(&gif.previous);
    return ok;
}

bool gif_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    return read_file(data, size, NULL, err) && read_file(data, size, sink, err);
}
