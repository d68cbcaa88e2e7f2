/* With --cgram runtime: the glyphs that the firmware loads as it needs them, and their bytes. */
#ifndef LCDKIT_STRINGS_CGRAM_RUNTIME_H
#define LCDKIT_STRINGS_CGRAM_RUNTIME_H

#include "strings/string_table.h"
#include "text/repertoire.h"

/* Adds the glyphs of a language to the table, and gives each a byte. If bytes run out, the most
 * deserving get them. */
bool cgram_runtime_choose(const struct repertoire *repertoire, struct string_table *table,
                          struct language *language, lcdkit_error *err);
/* The byte that stands for a pattern in the strings of a language. False if there is none. */
bool cgram_runtime_find(const struct string_table *table, const struct language *language,
                        cell_pattern pattern, uint8_t *byte);

#endif
