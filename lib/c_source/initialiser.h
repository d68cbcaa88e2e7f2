/* Lays out the values of an initialiser as a compiler does. */
#ifndef LCDKIT_C_SOURCE_INITIALISER_H
#define LCDKIT_C_SOURCE_INITIALISER_H

#include "c_source/c_source.h"
#include "c_source/expression.h"

/*
 * The parser stands at the opening brace or string, or at the start of a bare list, whose array
 * has no name. A value that cannot be read marks the array, and is no failure. Returns false if the
 * braces do not close.
 */
bool initialiser_read(struct parser *parser, struct c_type type, struct c_source *source,
                      struct c_array *array);

#endif
