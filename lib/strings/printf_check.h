/* Finds out which strings are formats for printf, and checks that they are safe to use as such. */
#ifndef LCDKIT_STRINGS_PRINTF_CHECK_H
#define LCDKIT_STRINGS_PRINTF_CHECK_H

#include "strings/string_table.h"

/*
 * Sets `is_format` for each phrase. A string is a format in all languages if it has a conversion in
 * any of them. A stray %, a %n, and languages that take different values are then faults.
 */
bool printf_check(struct string_table *table, struct faults *faults, lcdkit_error *err);
/* Fails if the msgid is a valid format, and the translation is none or takes other values. */
bool printf_check_translation(const struct codes *id, const struct codes *translation,
                              lcdkit_error *err);
/* Whether the text has a conversion that cannot be a percent sign in a sentence. */
bool has_conversion(const struct codes *text);

#endif
