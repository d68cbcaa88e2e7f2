/* BDF as people and their programs write it, brought to the form that FreeType insists on. */
#ifndef FONT_BDF_TEXT_H
#define FONT_BDF_TEXT_H

#include "core/buffer.h"

bool is_bdf(const struct buffer *file);
/* Fails for a file that is cut short. */
bool bdf_tidy(const struct buffer *file, struct buffer *tidy, lcdkit_error *err);
/* In a tidied file, the code of the glyph with this name, or 0. */
uint32_t bdf_code_of_name(const struct buffer *tidy, const char *name);

#endif
