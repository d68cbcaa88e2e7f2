/* Recognises an outline font that is really a pixel font. */
#ifndef FONT_PIXEL_GRID_H
#define FONT_PIXEL_GRID_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "core/base.h"

/* The smallest em size at which every corner falls on the pixel grid, or 0 for a true outline. */
int32_t pixel_grid_size(FT_Face face);

#endif
