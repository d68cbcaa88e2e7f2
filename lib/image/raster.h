/* A decoded picture: lightness, and colour and opacity where the file has them. */
#ifndef IMAGE_RASTER_H
#define IMAGE_RASTER_H

#include "core/error.h"

/* The planes that a picture has besides its lightness. */
enum { WITH_ALPHA = 1, WITH_COLOUR = 2 };
enum { PLANES = 4, NEUTRAL = 128 };

/* Each plane runs row by row. Colour is kept apart, as in JPEG, since most work needs none. */
struct raster {
    int32_t width, height;
    union {
        struct {
            uint8_t *pixels;     /* 0 is black and 255 white */
            uint8_t *alpha;      /* 0 is clear; NULL if all is opaque */
            uint8_t *blue, *red; /* Cb and Cr, NEUTRAL for a grey; NULL if all is grey */
        };
        uint8_t *planes[PLANES];
    };
};

/* Refuses an empty picture, and one past the limits. Decoders call it before they allocate. */
bool raster_check_size(int64_t width, int64_t height, lcdkit_error *err);
/* A picture whose pixels are not set. Until they are, they take no memory. */
bool raster_reserve(struct raster *raster, int64_t width, int64_t height, uint32_t with,
                    lcdkit_error *err);
/* A black picture; WITH_ALPHA, a clear one. */
bool raster_init(struct raster *raster, int64_t width, int64_t height, uint32_t with,
                 lcdkit_error *err);
bool raster_copy(struct raster *copy, const struct raster *source, lcdkit_error *err);
void raster_free(struct raster *raster);
/* For formats in which most programs leave the fourth channel at zero, and mean nothing by it. */
void raster_drop_unused_alpha(struct raster *raster);

static inline uint32_t raster_extras(const struct raster *raster)
{
    return (raster->alpha ? WITH_ALPHA : 0U) | (raster->blue ? WITH_COLOUR : 0U);
}

/* What 1 to 4 interleaved channels need: grey, grey and alpha, RGB, RGBA. */
static inline uint32_t extras_of_channels(int32_t channels)
{
    return (channels % 2 ? 0U : WITH_ALPHA) | (channels < 3 ? 0U : WITH_COLOUR);
}

bool raster_from_channels(struct raster *raster, const uint8_t *data, int32_t width, int32_t height,
                          int32_t channels, lcdkit_error *err);
/* The same into `rows` rows of a picture, from row `y` on. It must have alpha if the data does. */
void raster_put_rows(struct raster *raster, int32_t y, int32_t rows, const uint8_t *data,
                     int32_t channels);

/* Rec. 601, which is also what a JPEG file stores. */
static inline uint8_t luma(uint32_t red, uint32_t green, uint32_t blue)
{
    return (uint8_t)((red * 19595 + green * 38470 + blue * 7471 + 32768) >> 16);
}

/* Sets one pixel's lightness, and its colour if the picture keeps that. */
static inline void raster_put(struct raster *raster, size_t at, uint32_t red, uint32_t green,
                              uint32_t blue)
{
    enum { MIDDLE = (NEUTRAL << 16) + 32767 };
    raster->pixels[at] = luma(red, green, blue);
    if (raster->blue) {
        raster->blue[at] = (uint8_t)((MIDDLE + blue * 32768 - red * 11059 - green * 21709) >> 16);
        raster->red[at] = (uint8_t)((MIDDLE + red * 32768 - green * 27439 - blue * 5329) >> 16);
    }
}

/* One of the eight ways to lay a picture down: swap the axes, then mirror. */
struct orientation {
    bool transpose, mirror_x, mirror_y;
};
bool raster_orient(struct raster *raster, struct orientation orientation, lcdkit_error *err);

#endif
