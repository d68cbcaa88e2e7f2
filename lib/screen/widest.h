/* Finds the values with which a text item needs the most room. */
#ifndef LCDKIT_SCREEN_WIDEST_H
#define LCDKIT_SCREEN_WIDEST_H

#include "screen/screen_file.h"

/* In dots, or on a character display in cells. */
struct extent {
    int32_t width;
    int32_t lines;
    int32_t sum; /* of the widths of all lines */
};

/*
 * Changes the values that the item shows to their widest forms, in the language that `readings`
 * has. It keeps to the item's conditions, and leaves alone a value that `is_set`.
 */
struct extent find_widest(const struct screen_file *file, const struct item *item,
                          struct readings *readings);
/* The same for all the items that are shown, as --widest asks. */
void make_widest(const struct screen_file *file, struct readings *readings);
/* The number of languages in which the item's text can differ. */
size_t item_languages(const struct item *item);
/* The rows from the top of the first line to the last dots of the last line. */
int32_t text_height(const struct item_text *text, int32_t lines);

#endif
