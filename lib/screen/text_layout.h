/* The last step for a text that the firmware draws: its strings, its style, and the size of its
 * box. */
#ifndef LCDKIT_SCREEN_TEXT_LAYOUT_H
#define LCDKIT_SCREEN_TEXT_LAYOUT_H

#include "screen/screen_file.h"

/* The fonts of the file must be finished. `scratch` may be changed. */
bool text_layout_finish(struct screen_file *file, struct item *item, struct readings *scratch,
                        lcdkit_error *err);
/* Gives each style a number, from 1. Equal ones share it. */
void number_styles(const struct screen_file *file);

#endif
