/* The C of --cgram runtime: the glyphs, and the code that gives out the slots. */
#ifndef LCDKIT_EMIT_C_RUNTIME_H
#define LCDKIT_EMIT_C_RUNTIME_H

#include "emit/c_file.h"

/* The glyphs of all languages, NAME_slots and its functions, under the file's name. */
void add_runtime_allocator(struct c_file *file);
/* NAME_code() for one language, under the file's name. */
void add_runtime_language(struct c_file *file, const struct language *language);
/* NAME_code(), which takes the language as its first argument. `prefix` names the allocator. */
void add_runtime_switch(struct c_file *file, const char *prefix);

#endif
