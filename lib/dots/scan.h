/* Writing on paper that is lit unevenly. */
#ifndef DOTS_SCAN_H
#define DOTS_SCAN_H

#include "core/bitmap.h"
#include "image/raster.h"

/* Whether `area` of an opaque picture is such. */
bool is_uneven_scan(const struct raster *gray, struct rect area);
/* Makes each pixel black or white, by a threshold that follows its surroundings (Sauvola's). */
bool threshold_locally(struct raster *gray, lcdkit_error *err);

#endif
