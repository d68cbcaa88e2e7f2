/* The decoders behind image_read(), a file each, and what they share. */
#ifndef IMAGE_FORMATS_H
#define IMAGE_FORMATS_H

#include "image/sink.h"

typedef bool decoder_fn(const uint8_t *data, size_t size, const struct frame_sink *sink,
                        lcdkit_error *err);

decoder_fn png_decode, bmp_decode, jpeg_decode, gif_decode, pnm_decode, xbm_decode, stb_decode;

bool pnm_recognise(const uint8_t *data, size_t size);
bool xbm_recognise(const uint8_t *data, size_t size);
bool tga_recognise(const uint8_t *data, size_t size);

/* Fills `err` for content that no decoder takes, naming the format if it is a well-known one. */
void explain_foreign_format(const uint8_t *data, size_t size, lcdkit_error *err);

/* The orientation in EXIF data, from its TIFF header on. Upright if it is absent or damaged. */
struct orientation exif_orientation(const uint8_t *data, size_t size);

/* Where stb_image pulls its input from. `read` returns how many bytes it gave. */
struct byte_source {
    size_t (*read)(void *context, uint8_t *out, size_t size);
    void *context;
};
struct stb_pixels {
    uint8_t *data; /* for free() */
    int width, height, channels;
};
/* Runs stb_image. Unlike stb_image itself, it fails if the input ends early. */
bool stb_load(struct byte_source source, struct stb_pixels *pixels, lcdkit_error *err);

#define fail_cut_short(err, format)                                                                \
    fail(err, "the " format " file is cut short; copy or export it again")
#define fail_damaged(err, format, cause)                                                           \
    fail(err, "the " format " file is damaged (%s); copy or export it again", cause)

static inline uint32_t read_big(const uint8_t *data, size_t size)
{
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | data[i];
    return value;
}

static inline uint32_t read_little(const uint8_t *data, size_t size)
{
    uint32_t value = 0;
    while (size-- > 0)
        value = value << 8 | data[size];
    return value;
}

#endif
