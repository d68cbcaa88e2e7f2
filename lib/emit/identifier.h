/* Names that compile as C and C++, beside the standard library and Arduino. */
#ifndef EMIT_IDENTIFIER_H
#define EMIT_IDENTIFIER_H

#include "core/error.h"

enum { IDENTIFIER_SIZE = 96 };

/* From a file's name without its extension. `kind` goes before a name that cannot stand alone. */
void identifier_from_path(const char *path, const char *kind, char name[IDENTIFIER_SIZE]);
/* A usage error, with a suggestion, unless `name` can be used as it is. */
bool identifier_check(const char *name, lcdkit_error *err);

#endif
