/* The times of an animation, which our headers and modules hold in an array beside its frames. */
#ifndef LCDKIT_CONVERT_DECODE_DELAYS_H
#define LCDKIT_CONVERT_DECODE_DELAYS_H

#include "c_source/c_source.h"
#include "emit/artwork.h"

/*
 * Gives the last sequence of `art`, which was read from `array`, the delays that the source has for
 * it. Delays that do not fit its frames are left out with a note.
 */
void decode_delays(const struct c_source *source, const struct c_array *array, struct artwork *art);

#endif
