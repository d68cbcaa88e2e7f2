/* The tables by which firmware chooses a language at run time. */
#ifndef LCDKIT_EMIT_C_LANGUAGES_H
#define LCDKIT_EMIT_C_LANGUAGES_H

#include "emit/c_file.h"

/* Call it last. With one language it adds nothing. */
void add_language_tables(struct c_file *file);

#endif
