/* A decoded picture: lightness, and opacity where the file has any. */
#ifndef IMAGE_GRAY_H
#define IMAGE_GRAY_H

#include "core/error.h"

/* Row by row; 0 is black or clear, 255 white or opaque. */
struct gray {
    int32_t width, height;
    uint8_t *pixels;
    uint8_t *alpha; /* NULL if opaque */
};

/* Refuses an empty picture, and one past the limits. Decoders call it before they allocate. */
bool gray_check_size(int64_t width, int64_t height, lcdkit_error *err);
/* A black picture; with `has_alpha`, a clear one. */
bool gray_init(struct gray *gray, int64_t width, int64_t height, bool has_alpha, lcdkit_error *err);
/* From 1 to 4 interleaved channels: grey, grey and alpha, RGB, RGBA. */
bool gray_from_channels(struct gray *gray, const uint8_t *data, int32_t width, int32_t height,
                        int32_t channels, lcdkit_error *err);
/* The same into `rows` rows of a picture, from row `y` on. It must have alpha if the data does. */
void gray_put_rows(struct gray *gray, int32_t y, int32_t rows, const uint8_t *data,
                   int32_t channels);
void gray_free(struct gray *gray);

/* Rec. 601, which is also what a JPEG file stores. */
static inline uint8_t luma(uint32_t red, uint32_t green, uint32_t blue)
{
    return (uint8_t)((red * 19595 + green * 38470 + blue * 7471 + 32768) >> 16);
}

/* One of the eight ways to lay a picture down: swap the axes, then mirror. */
struct orientation {
    bool transpose, mirror_x, mirror_y;
};
bool gray_orient(struct gray *gray, struct orientation orientation, lcdkit_error *err);

/* Whether all that is visible is nearly white, on a clear ground. */
bool gray_is_white_on_clear(const struct gray *gray);
/* Both leave the picture opaque. */
void gray_flatten(struct gray *gray, uint8_t background);
void gray_use_alpha_as_ink(struct gray *gray);

#endif
