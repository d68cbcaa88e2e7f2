/* printf conversions in a string, which must reach the firmware as they are. */
#ifndef STRINGS_CONVERSIONS_H
#define STRINGS_CONVERSIONS_H

#include "core/unicode.h"

/* The length of the conversion or "%%" at `at`, or 0. "50% done" has none. */
size_t conversion_length(const struct codes *text, size_t at);
/* Appends the text as printf gives it for zeros that fill each field; a string is one '?'. */
bool conversions_fill(const struct codes *text, struct codes *filled, lcdkit_error *err);
/* Appends what the arguments must be, such as "%d %ld %s". */
void conversions_spell(const struct codes *text, struct buffer *out);
/* Appends the characters that the conversions of numbers can print. */
bool conversions_characters(const struct codes *text, struct codes *characters, lcdkit_error *err);

#endif
