/* From shades of grey to dots. */
#ifndef DOTS_DITHER_H
#define DOTS_DITHER_H

#include "core/bitmap.h"
#include "image/raster.h"

enum dither {
    DITHER_AUTO,
    DITHER_NONE,
    DITHER_FLOYD,
    DITHER_ATKINSON,
    DITHER_BAYER,
    DITHER_BEST,
    DITHER_OUTLINE,
    DITHER_LOCAL
};
#define DITHER_NAMES "auto|none|floyd|atkinson|bayer|best|outline|local"

/*
 * `method` is from DITHER_NONE to DITHER_BEST. With DITHER_NONE, a value under `threshold` is a
 * dot. The others take `threshold` as middle grey and aim for a share of (value/255)^gamma of light
 * dots. Pure black and pure white always stay as they are.
 */
bool dither(const struct raster *gray, enum dither method, uint8_t threshold, double gamma,
            struct bitmap *dots, lcdkit_error *err);

#endif
