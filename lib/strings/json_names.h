/* JSON keys that would give one name in C, such as "Light" and "light". */
#ifndef LCDKIT_STRINGS_JSON_NAMES_H
#define LCDKIT_STRINGS_JSON_NAMES_H

#include "strings/string_file.h"

/*
 * Call it when all languages have been read. Adds the checksum of its key to each name that clashes
 * in any language, with one note. `for_header` counts the header's own names as taken.
 */
bool separate_json_names(struct catalogue *catalogue, bool for_header, lcdkit_error *err);

#endif
