/* Names that compile as C and C++, beside the standard library and Arduino. */
#ifndef EMIT_IDENTIFIER_H
#define EMIT_IDENTIFIER_H

#include "core/string_set.h"

enum { IDENTIFIER_SIZE = 96 };

/* From a file's name without its extension. `kind` goes before a name that cannot stand alone. */
void identifier_from_path(const char *path, const char *kind, char name[IDENTIFIER_SIZE]);
/* The same for a name that will follow a prefix, and so may be a number or a keyword. */
void identifier_part_from_path(const char *path, char name[IDENTIFIER_SIZE]);
/*
 * Takes `part` among the names that follow one prefix, and with it `part` + each of `suffixes`
 * ("_a _b "). Macros are in capitals, so case does not tell names apart. Fails if one is taken.
 */
bool identifier_claim(struct string_set *taken, const char *part, const char *suffixes,
                      lcdkit_error *err);
/* What the macros and arrays of a picture add to its name. */
#define PICTURE_SUFFIXES "_width _height _size _pages _stride _frames _delays_ms "

/* A usage error, with a suggestion, unless `name` can be used as it is. */
bool identifier_check(const char *name, lcdkit_error *err);

#endif
