/* Fonts for text that arrives at run time in an 8-bit code page. */
#ifndef LCDKIT_FONT_CODE_TABLE_H
#define LCDKIT_FONT_CODE_TABLE_H

#include "core/unicode.h"
#include "font/font.h"

/* False unless `name` is a code page in which each character is one byte. */
bool code_table_load(struct code_table *table, const char *name);
/* Appends the characters of the page that can be seen, and the spaces. */
bool code_table_list(const struct code_table *table, struct codes *characters, lcdkit_error *err);
/* The characters of the font that the page lacks. */
struct character_list code_table_misses(const struct code_table *table, const struct font *font);
/* Gives each glyph and icon its code in the page, which must have them all and outlast the font. */
void font_use_page(struct font *font, struct icons *icons, const struct code_table *table);

#endif
