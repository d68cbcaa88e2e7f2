/* Shares the CGRAM among the strings of one language. */
#ifndef STRINGS_CGRAM_SETS_H
#define STRINGS_CGRAM_SETS_H

#include "strings/string_table.h"
#include "text/repertoire.h"

/*
 * Gives the language its sets, which hold the glyphs whose loss would hurt most. Those of the
 * common strings come first in every set, and `common` is their number.
 */
bool cgram_sets_choose(const struct repertoire *repertoire, const struct string_table *table,
                       struct language *language, int32_t *common, lcdkit_error *err);
/* The code of `pattern` among the first `slots` of a set. False if it is not there. */
bool cgram_set_find(const struct cell_screen *set, int32_t slots, cell_pattern pattern,
                    uint8_t *code);

/* A string is not laid out, so a substitute may take more cells, as "ss" does. */
enum { LONGEST_SUBSTITUTE = 4 };

#endif
