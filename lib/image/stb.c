/* The one place where stb_image is compiled and called. */
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "image/formats.h"

#ifndef __clang_analyzer__
#define STB_IMAGE_IMPLEMENTATION
#endif
#define STBI_ONLY_PNG
#define STBI_ONLY_TGA
#define STBI_ONLY_PSD
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_FAILURE_STRINGS
#define STBI_MAX_DIMENSIONS MAX_PICTURE_SIDE
#include <stb_image.h>

struct reader {
    struct byte_source source;
    const char *read_ahead; /* stb_image's own small buffer, which it fills first */
    bool overrun;
};

/* Past the end stb_image makes up zeros. A short read is innocent only when it reads ahead. */
static int on_read(void *context, char *out, int size)
{
    struct reader *reader = context;
    if (!reader->read_ahead)
        reader->read_ahead = out;
    const size_t got = reader->source.read(reader->source.context, (uint8_t *)out, (size_t)size);
    reader->overrun |= got < (size_t)size && (got == 0 || out != reader->read_ahead);
    return (int)got;
}

static void on_skip(void *context, int size)
{
    const struct reader *reader = context;
    char unwanted[256];
    for (; size > 0 && !reader->overrun; size -= (int)sizeof unwanted)
        on_read(context, unwanted, min32(size, sizeof unwanted));
}

static int on_eof(void *context)
{
    const struct reader *reader = context;
    return reader->overrun;
}

bool stb_load(struct byte_source source, struct stb_pixels *pixels, lcdkit_error *err)
{
    static const stbi_io_callbacks callbacks = {on_read, on_skip, on_eof};
    struct reader reader = {.source = source};
    pixels->data = stbi_load_from_callbacks(&callbacks, &reader, &pixels->width, &pixels->height,
                                            &pixels->channels, 0);
    if (pixels->data && !reader.overrun)
        return true;
    free(pixels->data);
    pixels->data = NULL;
    return fail(err, "the picture is cut short, damaged or of a kind that stb_image does not read; "
                     "export it again as PNG");
}

enum { TGA_HEADER = 18, TGA_TYPE = 2, TGA_WIDTH = 12, TGA_HEIGHT = 14, TGA_DEPTH = 16 };
enum { PSD_HEADER = 26, PSD_HEIGHT = 14, PSD_WIDTH = 18, PSD_MODE = 24, PSD_RGB = 3 };

/* TGA has no signature, only a header whose fields must make sense. */
bool tga_recognise(const uint8_t *data, size_t size)
{
    if (size <= TGA_HEADER)
        return false;
    const int32_t kind = data[TGA_TYPE] & ~8, depth = data[TGA_DEPTH];
    return kind >= 1 && kind <= 3 && data[1] == (kind == 1) && read_little(data + TGA_WIDTH, 2) &&
           read_little(data + TGA_HEIGHT, 2) &&
           (depth == 8 || depth == 15 || depth == 16 || depth == 24 || depth == 32);
}

struct memory {
    const uint8_t *data;
    size_t size;
};

static size_t read_memory(void *context, uint8_t *out, size_t size)
{
    struct memory *memory = context;
    size = min_size(size, memory->size);
    memcpy(out, memory->data, size);
    memory->data += size;
    memory->size -= size;
    return size;
}

bool stb_decode(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    const bool tga = tga_recognise(data, size);
    if (!tga && (size < PSD_HEADER || read_big(data + PSD_MODE, 2) != PSD_RGB))
        return fail(err, "only a whole PSD file in RGB mode can be read; export it as PNG");
    const int64_t width = tga ? read_little(data + TGA_WIDTH, 2) : read_big(data + PSD_WIDTH, 4);
    const int64_t height = tga ? read_little(data + TGA_HEIGHT, 2) : read_big(data + PSD_HEIGHT, 4);
    if (!raster_check_size(width, height, err))
        return false;
    /* Both formats pack at best 128 pixels into two bytes. */
    if ((uint64_t)(width * height) / 64 > size)
        return fail_cut_short(err, "picture");

    struct memory memory = {data, size};
    struct raster raster = {0};
    struct stb_pixels pixels;
    const bool ok = stb_load((struct byte_source){read_memory, &memory}, &pixels, err) &&
                    raster_from_channels(&raster, pixels.data, pixels.width, pixels.height,
                                         pixels.channels, err);
    free(pixels.data);
    return deliver_still(ok, &raster, sink, err);
}
