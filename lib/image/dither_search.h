/* The search behind `--dither best`. */
#ifndef IMAGE_DITHER_SEARCH_H
#define IMAGE_DITHER_SEARCH_H

#include "core/bitmap.h"
#include "image/gray.h"
#include "image/ink.h"

/* Improves `dots` by direct binary search. */
bool search_best_dots(const struct gray *gray, const struct ink_curve *ink, struct bitmap *dots,
                      lcdkit_error *err);

#endif
