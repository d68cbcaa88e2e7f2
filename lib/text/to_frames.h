/* Text as frames: character codes (to_cells.c), or dots in a font (to_dots.c). */
#ifndef LCDKIT_TEXT_TO_FRAMES_H
#define LCDKIT_TEXT_TO_FRAMES_H

#include "text/fallback.h"
#include "text/text.h"

/* Appends frames of this shape. */
bool text_to_cells(struct text_job *job, struct cell_screen shape, struct sequence *sequence,
                   lcdkit_error *err);

/* Appends frames of this size, in which a side of 0 is what the text takes. */
bool text_to_dots(struct text_job *job, int32_t width, int32_t height, struct sequence *sequence,
                  lcdkit_error *err);

/* The context of font_can_show() is a typeface. font_lack() says why it may return false. */
can_show_fn font_can_show;
lcdkit_error font_lack(const struct typeface *typeface);

#endif
