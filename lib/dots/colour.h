/* Colours as the eye tells them apart, and the part of a picture that is being looked at. */
#ifndef DOTS_COLOUR_H
#define DOTS_COLOUR_H

#include <stdlib.h>

#include "core/bitmap.h"
#include "dots/heuristic.h"
#include "image/raster.h"

/* Lightness from 0 to 255, and Cb and Cr around 0. */
struct colour {
    int16_t light, blue, red;
};

static inline struct colour colour_at(const struct raster *raster, size_t at)
{
    return (struct colour){raster->pixels[at],
                           (int16_t)(raster->blue ? raster->blue[at] - NEUTRAL : 0),
                           (int16_t)(raster->red ? raster->red[at] - NEUTRAL : 0)};
}

static inline int32_t alpha_at(const struct raster *raster, size_t at)
{
    return raster->alpha ? raster->alpha[at] : 255;
}

/* The largest difference in red, green or blue, so that equally light colours are still apart. */
static inline int32_t colour_distance(struct colour a, struct colour b)
{
    /* The factors of JPEG from YCbCr to RGB, in 256ths. */
    const int32_t light = (a.light - b.light) * 256, blue = a.blue - b.blue, red = a.red - b.red;
    return max32(abs(light - 88 * blue - 183 * red),
                 max32(abs(light + 359 * red), abs(light + 454 * blue))) /
           256;
}

static inline int32_t colourfulness(struct colour colour)
{
    return max32(abs(colour.blue), abs(colour.red));
}

/* How far apart two pixels look, whatever is behind them. */
static inline int32_t pixel_distance(const struct raster *raster, size_t a, size_t b)
{
    if (!raster->alpha && !raster->blue)
        return abs(raster->pixels[a] - raster->pixels[b]);
    const int32_t first = alpha_at(raster, a), second = alpha_at(raster, b);
    return max32(abs(first - second), colour_distance(colour_at(raster, a), colour_at(raster, b)) *
                                          min32(first, second) / 255);
}

static inline size_t index_of(const struct raster *raster, int32_t x, int32_t y)
{
    return area_of(raster->width, y) + (size_t)x;
}

#endif
