#include "image/png_write.h"

#include <stdlib.h>
#include <zlib.h>

#ifndef __clang_analyzer__
/* zlib packs these regular pictures several times smaller than stb's own compressor. */
static unsigned char *compress_rows(unsigned char *rows, int size, int *packed_size, int quality)
{
    (void)quality;
    uLongf room = compressBound((uLong)size);
    unsigned char *packed = malloc(room);
    if (packed && compress(packed, &room, rows, (uLong)size) == Z_OK) {
        *packed_size = (int)room;
        return packed;
    }
    free(packed);
    return NULL;
}
#define STBIW_ZLIB_COMPRESS compress_rows
#define STB_IMAGE_WRITE_IMPLEMENTATION
#endif
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

static void on_write(void *context, void *data, int size)
{
    buffer_add(context, data, (size_t)size);
}

bool png_write(const uint8_t *pixels, int32_t width, int32_t height, int32_t channels,
               struct buffer *out, lcdkit_error *err)
{
    return stbi_write_png_to_func(on_write, out, width, height, channels, pixels, 0) ||
           fail_memory(err);
}
