/* giflib unpacks each stored rectangle; this file makes whole frames of them. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "image/canvas.h"
#include "image/formats.h"

enum { WIDEST_GIFLIB_CODE = 8, WIDEST_CODE = 11, DESCRIPTOR_SIZE = 9 };

/* What a first pass over the file finds. */
struct survey {
    size_t images;
    bool timed, loops, has_tiles, overhangs, lacks_trailer;
};

struct gif {
    const uint8_t *data;
    size_t size, position;
    bool ran_out;
    GifFileType *file;
    GraphicsControlBlock control; /* for the next image */
    size_t images;
    struct survey *survey;
    const struct frame_sink *sink; /* NULL in the first pass */
    struct canvas canvas;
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
    if (code == APPLICATION_EXT_FUNC_CODE && block && block[0] >= 8)
        gif->survey->loops |=
            !memcmp(block + 1, "NETSCAPE", 8) || !memcmp(block + 1, "ANIMEXTS", 8);
    while (block)
        if (!check(gif, DGifGetExtensionNext(gif->file, &block), err))
            return false;
    return true;
}

static bool skip_codes(struct gif *gif, lcdkit_error *err)
{
    while (gif->position < gif->size && gif->data[gif->position])
        gif->position += 1U + gif->data[gif->position];
    return gif->position++ < gif->size || fail_cut_short(err, "GIF");
}

/* giflib refuses a code size above 8. stb_image takes it, as a file whose greys are the indexes. */
static bool unpack_wide_codes(struct gif *gif, struct raster *indexes, lcdkit_error *err)
{
    const size_t start = gif->position - 1;
    const GifImageDesc *area = &gif->file->Image;
    const uint64_t size = (uint64_t)area->Width | (uint64_t)area->Height << 16;
    if (!skip_codes(gif, err))
        return false;
    struct buffer file = {0};
    buffer_text(&file, "GIF89a");
    add_little(&file, size, 4);
    add_little(&file, 0x87, 3); /* a palette of 256 follows */
    for (uint32_t index = 0; index <= UINT8_MAX; index++)
        add_little(&file, index * 0x010101, 3);
    add_little(&file, ',', 5);
    add_little(&file, size, 5);
    buffer_add(&file, gif->data + start, gif->position - start);
    buffer_byte(&file, ';');
    const bool ok = buffer_ok(&file, err) && stb_load(file.data, file.size, indexes, err);
    buffer_free(&file);
    return ok;
}

static bool unpack_codes(struct gif *gif, struct raster *indexes, lcdkit_error *err)
{
    const GifImageDesc *area = &gif->file->Image;
    return raster_init(indexes, area->Width, area->Height, 0, err) &&
           check(gif, DGifGetLine(gif->file, indexes->pixels, area->Width * area->Height), err);
}

static bool colour_in(const struct gif *gif, const uint8_t *index, struct raster *part,
                      lcdkit_error *err)
{
    static const struct {
        int32_t first, step;
    } passes[] = {{0, 1}, {0, 8}, {4, 8}, {2, 4}, {1, 2}};
    const GifImageDesc *area = &gif->file->Image;
    const ColorMapObject *map = area->ColorMap ? area->ColorMap : gif->file->SColorMap;
    for (size_t i = area->Interlace ? 1 : 0; i < (area->Interlace ? COUNT_OF(passes) : 1); i++) {
        for (int32_t row = passes[i].first; row < part->height; row += passes[i].step) {
            for (size_t at = area_of(part->width, row); at < area_of(part->width, row + 1);
                 at++, index++) {
                if (*index == gif->control.TransparentColor)
                    continue;
                if (!map || *index >= map->ColorCount)
                    return fail_damaged(err, "GIF", "a pixel's colour is not in the palette");
                const GifColorType colour = map->Colors[*index];
                raster_put(part, at, colour.Red, colour.Green, colour.Blue);
                part->alpha[at] = 255;
            }
        }
    }
    return true;
}

/* Parts that nothing times or repeats are the tiles of one still. */
static bool is_still(const struct survey *survey)
{
    return !survey->timed && !survey->loops && survey->has_tiles;
}

static bool draw_image(struct gif *gif, bool wide, lcdkit_error *err)
{
    const GifImageDesc *area = &gif->file->Image;
    const int mode = gif->control.DisposalMode;
    struct raster indexes = {0}, part = {0};
    const bool ok =
        (wide ? unpack_wide_codes(gif, &indexes, err) : unpack_codes(gif, &indexes, err)) &&
        raster_init(&part, area->Width, area->Height, WITH_ALPHA | WITH_COLOUR, err) &&
        colour_in(gif, indexes.pixels, &part, err) &&
        canvas_draw(&gif->canvas, &part, area->Left, area->Top, true,
                    mode == DISPOSE_BACKGROUND ? CLEAR
                    : mode == DISPOSE_PREVIOUS ? RESTORE
                                               : KEEP,
                    err);
    raster_free(&indexes);
    raster_free(&part);
    if (!ok || (is_still(gif->survey) && gif->images < gif->survey->images))
        return ok;
    return canvas_deliver(&gif->canvas, delay_as_played(gif->control.DelayTime * 10), gif->sink,
                          err);
}

static bool survey_image(struct gif *gif, lcdkit_error *err)
{
    const GifFileType *file = gif->file;
    const GifImageDesc *area = &file->Image;
    gif->survey->images = gif->images;
    gif->survey->timed |= gif->control.DelayTime > 0;
    gif->survey->has_tiles |= area->Width < file->SWidth || area->Height < file->SHeight;
    gif->survey->overhangs |=
        area->Left + area->Width > file->SWidth || area->Top + area->Height > file->SHeight;
    return canvas_check_limits(file->SWidth, file->SHeight, gif->images, err) &&
           canvas_check_limits(area->Width, area->Height, gif->images, err) && skip_codes(gif, err);
}

static bool read_image(struct gif *gif, lcdkit_error *err)
{
    const size_t start = gif->position;
    const int result = DGifGetImageDesc(gif->file);
    const uint8_t code_size = gif->data[gif->position - 1];
    const bool wide = result != GIF_OK && !gif->ran_out &&
                      gif->position > start + DESCRIPTOR_SIZE && code_size > WIDEST_GIFLIB_CODE &&
                      code_size <= WIDEST_CODE;
    gif->images++;
    const bool ok = (wide || check(gif, result, err)) &&
                    (gif->sink ? draw_image(gif, wide, err) : survey_image(gif, err));
    gif->control = no_control;
    return ok;
}

static bool read_records(struct gif *gif, lcdkit_error *err)
{
    for (GifRecordType type = UNDEFINED_RECORD_TYPE; type != TERMINATE_RECORD_TYPE;) {
        gif->survey->lacks_trailer = gif->position == gif->size && type == IMAGE_DESC_RECORD_TYPE;
        if (gif->survey->lacks_trailer)
            break;
        if (!check(gif, DGifGetRecordType(gif->file, &type), err) ||
            (type == EXTENSION_RECORD_TYPE && !read_extension(gif, err)) ||
            (type == IMAGE_DESC_RECORD_TYPE && !read_image(gif, err)))
            return false;
    }
    return gif->images > 0 || fail_damaged(err, "GIF", "it has no frames");
}

static bool read_file(struct gif gif, lcdkit_error *err)
{
    int code = 0;
    gif.control = no_control;
    gif.file = DGifOpen(&gif, on_read, &code);
    if (!gif.file)
        return gif_failed(&gif, code, err);
    const bool ok =
        (!gif.sink || canvas_init(&gif.canvas, gif.file->SWidth, gif.file->SHeight, err)) &&
        read_records(&gif, err);
    DGifCloseFile(gif.file, &code);
    canvas_free(&gif.canvas);
    return ok;
}

bool gif_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    struct survey survey = {.timed = sink->wants_frames};
    if (!read_file((struct gif){.data = data, .size = size, .survey = &survey}, err))
        return false;
    if (survey.lacks_trailer)
        note(sink->notes,
             "the GIF file has no end mark; if it had more than %zu frame%s, copy it again",
             survey.images, plural(survey.images));
    if (survey.overhangs)
        note(sink->notes, "a frame overhangs the edge of the GIF picture, and is cut there");
    if (is_still(&survey) && survey.images > 1)
        note(sink->notes,
             "its %zu images have no delays, so they are combined into one picture; --delay makes "
             "them frames",
             survey.images);
    return read_file((struct gif){.data = data, .size = size, .survey = &survey, .sink = sink},
                     err);
}
