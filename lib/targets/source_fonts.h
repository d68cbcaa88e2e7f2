/* Finds the font in C source, whichever library it is for, and opens it as a face. */
#ifndef LCDKIT_TARGETS_SOURCE_FONTS_H
#define LCDKIT_TARGETS_SOURCE_FONTS_H

#include "c_source/c_source.h"
#include "font/face.h"

source_opener source_font_open;
/* Whether that would find a font. With `may_guess`, a bare array of columns counts. */
bool source_has_font(const struct c_source *source, const struct font_options *options,
                     bool may_guess);

#endif
