/* Undoes the filters of a PNG file's rows. */
#ifndef IMAGE_PNG_FILTER_H
#define IMAGE_PNG_FILTER_H

#include "core/base.h"

/* Every row must be followed by this many spare bytes, and `above` and `row` preceded by as many
 * zeros. */
enum { FILTER_SLACK = 8 };

/* Fills `row` from `filtered`, whose first byte names the filter. False if there is no such one. */
bool png_unfilter(const uint8_t *filtered, const uint8_t *above, uint8_t *row, size_t size,
                  size_t pixel_size);
/* The same without vector code. */
bool png_unfilter_plainly(const uint8_t *filtered, const uint8_t *above, uint8_t *row, size_t size,
                          size_t pixel_size);

#endif
