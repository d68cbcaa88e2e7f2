/* Which dots of a result the source covers. */
#ifndef LCDKIT_DOTS_MASK_H
#define LCDKIT_DOTS_MASK_H

#include "dots/scale.h"

/*
 * The opacity of a picture as a grey picture that is white where the source is opaque. It borrows
 * the pixels of `source`, and has none if all is opaque.
 */
struct raster opacity_of(const struct raster *source);
/* Makes a picture that is white where `window` of `opacity` is opaque. */
bool mask_scale(const struct raster *opacity, struct window window, int32_t width, int32_t height,
                struct raster *mask, lcdkit_error *err);
/* Makes the bitmap of a placed mask. It also covers the dots of `ink`, unless that is NULL. */
bool mask_finish(const struct raster *mask, const struct bitmap *ink, struct bitmap *dots,
                 lcdkit_error *err);

#endif
