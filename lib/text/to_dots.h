/* Text drawn in a font, for graphic panels. */
#ifndef TEXT_TO_DOTS_H
#define TEXT_TO_DOTS_H

#include "text/fallback.h"

/* Appends frames of this size, in which a side of 0 is what the text takes. */
bool text_to_dots(struct text_job *job, int32_t width, int32_t height, struct sequence *sequence,
                  lcdkit_error *err);

/* Its context is a typeface. The message says why it may be false. */
can_show_fn font_can_show;
lcdkit_error font_lack(const struct typeface *typeface);

#endif
