/* Draws the glyphs of a font, on several cores if they are many. */
#ifndef FONT_DRAW_GLYPHS_H
#define FONT_DRAW_GLYPHS_H

#include "font/typeface.h"

/* Gives an empty font a glyph for each code, all of which the typeface has, at the faces' sizes. */
bool draw_glyphs(const struct typeface *typeface, const struct codes *set, struct font *font,
                 lcdkit_error *err);

#endif
