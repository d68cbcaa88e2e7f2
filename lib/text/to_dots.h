/* Text drawn in a font, for graphic panels. */
#ifndef TEXT_TO_DOTS_H
#define TEXT_TO_DOTS_H

#include "text/text.h"

/* Appends frames of this size, in which a side of 0 is what the text takes. */
bool text_to_dots(struct text_job *job, int32_t width, int32_t height, struct sequence *sequence,
                  lcdkit_error *err);

#endif
