/* The bytes of a named string: the codes of a character display, or those of its font. */
#ifndef LCDKIT_EMIT_STRING_BYTES_H
#define LCDKIT_EMIT_STRING_BYTES_H

#include "emit/target.h"

/* The code of each glyph of the strings' font, or NULL on failure. Release it with free(). */
uint32_t *string_glyph_codes(const struct artwork *art, lcdkit_error *err);
/* Appends the string, without its NUL. `glyph_codes` is needed only if there is a font. */
void string_bytes(const struct artwork *art, const struct phrase *phrase,
                  const uint32_t *glyph_codes, struct buffer *out);

#endif
