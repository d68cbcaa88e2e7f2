/* Brings back the lone dots that a style other than the fitted one has dropped. */
#ifndef LCDKIT_DOTS_LONE_DOTS_H
#define LCDKIT_DOTS_LONE_DOTS_H

#include "dots/view.h"

/* Adds to `drawn` those that stand on a clear or white background. Sets `loses_dot` if one has no
 * room. */
bool lone_dots_add(const struct view *view, struct raster *drawn, bool *loses_dot,
                   lcdkit_error *err);

#endif
