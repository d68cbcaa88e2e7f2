/* What the text of an SVG file says, before librsvg is let at it. */
#ifndef IMAGE_SVG_TEXT_H
#define IMAGE_SVG_TEXT_H

#include "core/buffer.h"

/*
 * librsvg leaves out a linked file without a word, and decodes an embedded picture of any size.
 * This fails for the first, and for an embedded picture that is damaged or past the limits.
 */
bool svg_check_pictures(const char *text, lcdkit_error *err);

#endif
