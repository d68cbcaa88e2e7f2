/* Pictures that are embedded in an SVG drawing. librsvg leaves out what it cannot read. */
#include "image/svg_checks.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "image/formats.h"
#include "image/png_write.h"

static const char base64_digits[] =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

static void decode_base64(const char *text, const char *end, struct buffer *bytes)
{
    uint32_t bits = 0, count = 0;
    for (; text < end; text++) {
        if (*text == '&') /* Inkscape breaks the lines with &#10; */
            text += strcspn(text, ";\"'");
        const char *digit = text < end ? strchr(base64_digits, *text) : NULL;
        if (!digit)
            continue;
        bits = bits << 6 | (uint32_t)(digit - base64_digits);
        count += 6;
        if (count >= 8)
            buffer_byte(bytes, (uint8_t)(bits >> (count -= 8)));
    }
}

static void encode_base64(const struct buffer *bytes, struct buffer *out)
{
    for (size_t at = 0; at < bytes->size; at += 3) {
        const size_t count = min_size(bytes->size - at, 3);
        const uint32_t bits = read_big(bytes->data + at, count) << 8 * (3 - count);
        for (size_t i = 0; i < 4; i++)
            buffer_byte(out, i <= count ? (uint8_t)base64_digits[bits >> (18 - 6 * i) & 63] : '=');
    }
}

/* The inverse of raster_put(), by the factors of Rec. 601 in 65536ths. */
static void get_rgba(const struct raster *raster, size_t at, uint8_t *rgba)
{
    const int32_t light = raster->pixels[at] * 65536 + 32768;
    const int32_t blue = raster->blue ? raster->blue[at] - NEUTRAL : 0,
                  red = raster->red ? raster->red[at] - NEUTRAL : 0;
    rgba[0] = (uint8_t)clamp32((light + 91881 * red) / 65536, 0, 255);
    rgba[1] = (uint8_t)clamp32((light - 22554 * blue - 46802 * red) / 65536, 0, 255);
    rgba[2] = (uint8_t)clamp32((light + 116130 * blue) / 65536, 0, 255);
    rgba[3] = raster->alpha ? raster->alpha[at] : 255;
}

/* Writes the first frame as a PNG file, if `context` is a buffer for that. */
static bool take_frame(void *context, const struct decoded *frame, lcdkit_error *err)
{
    struct buffer *png = context;
    if (!png || png->size)
        return true;
    const size_t count = area_of(frame->raster.width, frame->raster.height);
    uint8_t *rgba = allocate(count, 4, err);
    for (size_t i = 0; rgba && i < count; i++)
        get_rgba(&frame->raster, i, rgba + 4 * i);
    const bool ok = rgba && png_write(rgba, frame->raster.width, frame->raster.height, 4, png, err);
    free(rgba);
    return ok;
}

static const struct embedded_format {
    const char *magic;
    decoder_fn *decode;
    const char *type; /* NULL if librsvg needs it as a PNG file */
} formats[] = {
    {"\x89PNG", png_decode, "image/png"}, {"\xFF\xD8", jpeg_decode, "image/jpeg"},
    {"GIF8", gif_decode, NULL},           {"BM", bmp_decode, NULL},
    {"RIFF", webp_decode, NULL},
};

static bool add_picture(const struct embedded_format *format, const struct buffer *bytes,
                        struct buffer *out, lcdkit_error *err)
{
    struct buffer png = {0};
    const struct frame_sink sink = {
        .take = take_frame, .context = format->type ? NULL : &png, .notes = &(struct notes){0}};
    const bool ok = format->decode(bytes->data, bytes->size, &sink, err) && buffer_ok(&png, err);
    buffer_printf(out, "data:%s;base64,", format->type ? format->type : "image/png");
    encode_base64(format->type ? bytes : &png, out);
    buffer_free(&png);
    return ok;
}

/* The type in the address is often wrong, so the content decides. */
bool svg_add_embedded(struct slice address, struct buffer *out, lcdkit_error *err)
{
    const char *end = address.start + address.length,
               *comma = memchr(address.start, ',', address.length);
    struct buffer bytes = {0};
    decode_base64(comma ? comma : end, end, &bytes);
    const struct embedded_format *format = NULL;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (strncmp(buffer_string(&bytes), formats[i].magic, strlen(formats[i].magic)) == 0)
            format = &formats[i];
    bool ok = buffer_ok(&bytes, err);
    if (ok && format)
        ok = add_picture(format, &bytes, out, err);
    else if (ok && starts_with_word(address.start, "data:image/svg"))
        buffer_add(out, address.start, address.length);
    else if (ok)
        ok = fail(err, "it is not PNG, JPEG, GIF, BMP or WebP; export the drawing as PNG");
    buffer_free(&bytes);
    return ok || fail_within(err, "a picture embedded in it");
}
