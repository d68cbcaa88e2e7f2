/* What becomes of transparency. */
#ifndef DOTS_FLATTEN_H
#define DOTS_FLATTEN_H

#include "image/raster.h"

/* Whether all that is visible is nearly white, on a clear background. */
bool raster_is_white_on_clear(const struct raster *raster);
/* Leaves the picture opaque. */
void raster_flatten(struct raster *raster, uint8_t background);
/* A new grey picture of it over white. With `alpha_as_ink`, all that is opaque is black. */
bool raster_on_paper(const struct raster *raster, bool alpha_as_ink, struct raster *gray,
                     lcdkit_error *err);

#endif
