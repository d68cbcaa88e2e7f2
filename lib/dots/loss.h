/* Notices when dots leave out something that was plain to see. */
#ifndef DOTS_LOSS_H
#define DOTS_LOSS_H

#include "dots/samples.h"

enum lost { LOST_NOTHING, LOST_DOT, LOST_BORDERS, LOST_DETAIL, LOST_CODE };

/* Compares a black-and-white picture with the `window` of the source that it was made from. */
bool loss_find(const struct raster *source, struct window window, const struct raster *drawn,
               enum lost *lost, lcdkit_error *err);

/* Lettering that is too small for the dots runs together, and most of its strokes go. */
bool loses_detail(const struct raster *source, struct window window, const struct raster *drawn);

#endif
