/* Names that compile as C and C++, beside the standard library and Arduino. */
#ifndef EMIT_IDENTIFIER_H
#define EMIT_IDENTIFIER_H

#include "core/buffer.h"

enum { IDENTIFIER_SIZE = 96 };

/* From a file's name without its extension. `kind` goes before a name that cannot stand alone. */
void identifier_from_path(const char *path, const char *kind, char name[IDENTIFIER_SIZE]);
/* The same for a name that will follow a prefix, and so may be a number or a keyword. */
void identifier_part_from_path(const char *path, char name[IDENTIFIER_SIZE]);
/* The same from any text. */
void identifier_part_from_text(const char *text, char name[IDENTIFIER_SIZE]);
/* Whether `name` holds the code of one of the characters of `text`, as u043b stands for л. */
bool identifier_has_code_from(const char *name, const char *text);
/* Whether it is a keyword of C or C++, or a name that <stdint.h> defines. */
bool identifier_is_standard(const char *name);
/* Whether it is a macro such as INT8_WIDTH, which <stdint.h> defines for some compilers only. */
bool identifier_is_integer_width(const char *name);
bool identifier_is_python_keyword(const char *name);

/* A usage error, with a suggestion, unless `name` can be used as it is. */
bool identifier_check(const char *name, lcdkit_error *err);

/* Appends a name as its macros spell it. */
void add_capitals(struct buffer *out, const char *name);

#endif
