/* The search behind `--dither best`. */
#ifndef DOTS_DITHER_SEARCH_H
#define DOTS_DITHER_SEARCH_H

#include "core/bitmap.h"
#include "dots/ink.h"
#include "image/raster.h"

/* Improves `dots` by direct binary search. */
bool search_best_dots(const struct raster *gray, const struct ink_curve *ink, struct bitmap *dots,
                      lcdkit_error *err);

#endif
