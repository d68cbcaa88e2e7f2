/* The size at which a fallback looks like the font that it adds letters to. */
#ifndef LCDKIT_FONT_MATCHING_SIZE_H
#define LCDKIT_FONT_MATCHING_SIZE_H

#include "font/face.h"

/*
 * A font from C source does not state its em size, so the heights and widths of some letters are
 * compared. Leaves `*px` as it is if the two have none of those letters in common.
 */
bool find_matching_size(const struct face *model, struct face *outlines, int32_t *px,
                        lcdkit_error *err);

#endif
