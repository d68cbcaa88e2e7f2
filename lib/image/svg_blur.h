/* librsvg blurs an embedded picture when it enlarges it. With one pixel for each dot it does not.
 */
#ifndef LCDKIT_IMAGE_SVG_BLUR_H
#define LCDKIT_IMAGE_SVG_BLUR_H

#include "image/raster.h"

/* Whether it has pixels, and each is black, white or clear. All pictures here have all planes. */
bool svg_is_finished(const struct raster *raster);
/* Both show one drawing. If `fine` blurs edges that are hard in `exact`, it takes over the black,
 * white and clear pixels of `exact`, and the result is true. */
bool svg_undo_blur(const struct raster *exact, struct raster *fine);

#endif
