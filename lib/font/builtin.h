/* The font in fonts/lcdkit-5x8.bdf, which the build compiles in. */
#ifndef FONT_BUILTIN_H
#define FONT_BUILTIN_H

#include "core/base.h"

enum { BUILTIN_WIDTH = 5, BUILTIN_HEIGHT = 8, BUILTIN_ASCENT = 7, BUILTIN_ADVANCE = 6 };

struct builtin_glyph {
    uint32_t code;
    uint8_t rows[BUILTIN_HEIGHT]; /* bit 4 is leftmost */
};

/* In order of code. */
extern const struct builtin_glyph builtin_glyphs[];
extern const size_t builtin_glyph_count;

/* NULL if the font lacks `code`. */
const struct builtin_glyph *builtin_find(uint32_t code);

#endif
