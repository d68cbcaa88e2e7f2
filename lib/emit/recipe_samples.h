/* The example text and the example values that a recipe shows. */
#ifndef LCDKIT_EMIT_RECIPE_SAMPLES_H
#define LCDKIT_EMIT_RECIPE_SAMPLES_H

#include "emit/target.h"

enum recipe_language { IN_C, IN_PYTHON };

/* Appends a string literal of a few characters that the font has, in its library's encoding. */
void sample_add_c_text(const struct artwork *art, struct buffer *out);
/* The same for a MicroPython module. */
void sample_add_python_text(const struct font *font, struct buffer *out);

/* Appends the arguments that print as the preview of the phrase does, each after a comma. */
void sample_add_values(const struct phrase *phrase, enum recipe_language language,
                       struct buffer *out);
/* The bytes to set aside for the printed values of the phrase. */
size_t sample_value_bytes(const struct phrase *phrase);

#endif
