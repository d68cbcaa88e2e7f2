/* Chooses the size of a typeface, and draws its glyphs. */
#ifndef FONT_RENDER_H
#define FONT_RENDER_H

#include "font/typeface.h"

/* Chooses the size and renders a set of characters, all of which the typeface must have. */
bool typeface_render(struct typeface *typeface, const struct codes *set, struct font *font,
                     lcdkit_error *err);

#endif
