/* Turns the text of an item and its labels into strings for the firmware, in a shared font. */
#ifndef LCDKIT_SCREEN_ITEM_PHRASES_H
#define LCDKIT_SCREEN_ITEM_PHRASES_H

#include "screen/template.h"

/*
 * Fills in the item's text, whose placeholders and languages must be known. `source` is NULL for a
 * menu. `job` holds the item's fonts and pictures.
 */
bool item_phrases_make(const struct compiler *compiler, const char *source, struct text_job *job,
                       lcdkit_error *err);

#endif
