#include "image/read.h"

#include <string.h>

#include "image/formats.h"

static const struct format {
    const char *magic;
    bool (*recognise)(const uint8_t *data, size_t size);
    decoder_fn *decode;
} formats[] = {
    {.magic = "\x89PNG", .decode = png_decode},
    {.magic = "\xFF\xD8\xFF", .decode = jpeg_decode},
    {.magic = "GIF8", .decode = gif_decode},
    {.magic = "BM", .decode = bmp_decode},
    {.magic = "8BPS", .decode = psd_decode},
    {.recognise = webp_recognise, .decode = webp_decode},
    {.recognise = svg_recognise, .decode = svg_decode},
    {.recognise = pnm_recognise, .decode = pnm_decode},
    {.recognise = xbm_recognise, .decode = xbm_decode},
    {.recognise = tga_recognise, .decode = tga_decode},
    {.recognise = ico_recognise, .decode = ico_decode},
};

static const struct format *find_format(const uint8_t *data, size_t size)
{
    for (const struct format *format = formats; format < formats + COUNT_OF(formats); format++) {
        const size_t length = format->magic ? strlen(format->magic) : 0;
        if (format->magic ? size >= length && memcmp(data, format->magic, length) == 0
                          : format->recognise(data, size))
            return format;
    }
    return NULL;
}

bool image_is_picture(const uint8_t *data, size_t size)
{
    return find_format(data, size) != NULL;
}

bool image_read(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err)
{
    if (size == 0)
        return fail(err, "it is empty");
    const struct format *format = find_format(data, size);
    if (!format)
        explain_foreign_format(data, size, err);
    return format && format->decode(data, size, sink, err);
}
