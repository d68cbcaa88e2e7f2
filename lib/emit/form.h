/*
 * The form of a header is what a sketch relies on and a compiler cannot see: the panel, the library
 * and the layout. A header defines a macro that is named after its form, and its sketch asks for
 * it.
 */
#ifndef LCDKIT_EMIT_FORM_H
#define LCDKIT_EMIT_FORM_H

#include "emit/artwork.h"

/* Appends the lines of the header. There are none if no sketch could include it. */
void form_add_definition(const struct artwork *art, struct buffer *out);
/* Appends the lines of the sketch, which follow the #include of `header`. `art` has a panel. */
void form_add_check(const struct artwork *art, const char *header, struct buffer *out);

#endif
