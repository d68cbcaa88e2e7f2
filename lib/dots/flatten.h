/* What becomes of transparency. */
#ifndef DOTS_FLATTEN_H
#define DOTS_FLATTEN_H

#include "image/raster.h"

/* Whether all that is visible is nearly white, on a clear ground. */
bool raster_is_white_on_clear(const struct raster *raster);
/* Both leave the picture opaque. */
void raster_flatten(struct raster *raster, uint8_t background);
void raster_use_alpha_as_ink(struct raster *raster);

#endif
