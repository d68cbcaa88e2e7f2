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
#define STBI_ONLY_GIF
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_FAILURE_STRINGS
#define STBI_MAX_DIMENSIONS MAX_PICTURE_SIDE
#include <stb_image.h>

struct reader {
    const uint8_t *data;
    size_t left;
    const char *read_ahead; /* stb_image's own small buffer, which it fills first */
    bool overrun;
};

/* Past the end stb_image makes up zeros. A short read is innocent only when it reads ahead. */
static int on_read(void *context, char *out, int size)
{
    struct reader *reader = context;
    if (!reader->read_ahead)
        reader->read_ahead = out;
    const size_t got = min_size((size_t)size, reader->left);
    memcpy(out, reader->data, got);
    reader->data += got;
    reader->left -= got;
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

bool stb_load(const uint8_t *data, size_t size, struct raster *raster, lcdkit_error *err)
{
    static const stbi_io_callbacks callbacks = {on_read, on_skip, on_eof};
    struct reader reader = {.data = data, .left = size};
    int width, height, channels;
    uint8_t *pixels = stbi_load_from_callbacks(&callbacks, &reader, &width, &height, &channels, 0);
    const bool ok =
        pixels && !reader.overrun
            ? raster_from_channels(raster, pixels, width, height, channels, err)
            : fail(err,
                   "the picture is cut short, damaged or of a kind that stb_image does not read; "
                   "export it again as PNG");
    free(pixels);
    return ok;
}
