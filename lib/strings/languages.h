/* Brings the languages of a program to the same strings, in the same order. */
#ifndef LCDKIT_STRINGS_LANGUAGES_H
#define LCDKIT_STRINGS_LANGUAGES_H

#include "strings/string_file.h"

/*
 * Afterwards each language has the same names, its sections are numbered as in the first language,
 * and each string has its size. `fallback` supplies what another language lacks or leaves empty; if
 * it is NULL, a missing string is a fault. `names` are what messages call the languages.
 */
bool languages_match(struct catalogue *catalogue, const struct string_file *fallback,
                     const struct strings *names, lcdkit_error *err);

#endif
