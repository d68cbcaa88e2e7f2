/* Redraws an icon or a logo in dots, as a person would: no shading, and no speckle. */
#ifndef DOTS_OUTLINE_H
#define DOTS_OUTLINE_H

#include "dots/kind.h"
#include "dots/scale.h"

/* The drawing takes about 100 bytes a dot. */
enum { MOST_OUTLINED_DOTS = 2000000 };

/* Makes a new black-and-white picture of this size from `window` of the source. */
bool outline_draw(const struct raster *source, struct window window, struct traits traits,
                  int32_t width, int32_t height, struct raster *drawn, lcdkit_error *err);

#endif
