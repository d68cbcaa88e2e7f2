/* Some formats cannot hold ink everywhere round the pen. This moves it to where they can. */
#ifndef LCDKIT_FONT_GLYPH_BOX_H
#define LCDKIT_FONT_GLYPH_BOX_H

#include "core/unicode.h"
#include "font/font.h"

enum glyph_box {
    BOX_ANYWHERE,
    BOX_AFTER_PEN,  /* no ink lies left of the pen */
    BOX_IN_ADVANCE, /* nor right of the advance */
    BOX_BEFORE_GAP, /* nor in the last column of the advance, unless the glyphs are cells */
    BOX_TILES,      /* all glyphs are one cell, of whole tiles of 8x8 dots */
};

/* The same glyph, moved into BOX_AFTER_PEN or BOX_IN_ADVANCE by its `left` and `advance`. */
struct glyph glyph_in_box(const struct glyph *glyph, enum glyph_box box);
/* Fits all glyphs, so that previews show what the library will draw. */
bool font_fit_boxes(struct font *font, enum glyph_box box, lcdkit_error *err);

#endif
