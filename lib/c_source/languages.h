/* The readers behind c_source_parse(). Each adds the arrays and constants of a text to `source`. */
#ifndef LCDKIT_C_SOURCE_LANGUAGES_H
#define LCDKIT_C_SOURCE_LANGUAGES_H

#include "c_source/c_source.h"

bool read_c_declarations(struct scanner *scanner, struct c_source *source, lcdkit_error *err);
bool read_python_assignments(struct scanner *scanner, struct c_source *source, lcdkit_error *err);

#endif
