/* Comparing the texts and the histories of two sets of values. */
#ifndef LCDKIT_FIRMWARE_SCREEN_ARRAYS_H
#define LCDKIT_FIRMWARE_SCREEN_ARRAYS_H

#include "firmware/types.h"

/* Compares `size` bytes; or for a text, only those up to its NUL. */
LCDKIT_FUNCTION bool lcdkit_arrays_differ(const void *a, const void *b, uint16_t size,
                                          bool is_text);

#endif
