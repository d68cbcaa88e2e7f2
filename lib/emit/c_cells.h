/* Screens of character codes as C. */
#ifndef EMIT_C_CELLS_H
#define EMIT_C_CELLS_H

#include "emit/c_file.h"

/* The macros, the CGRAM and the codes. The array of codes is named with `suffix`, if that is set.
 */
void add_cells(struct c_file *file, const struct sequence *sequence, const char *suffix);
void describe_cells(struct c_file *file, const struct sequence *sequence);

/* The "lcdkit:" comments before an array of CGRAM, and one of codes. */
#define CGRAM_TAG_TEXT "version=1,holds=cgram"
#define CGRAM_TAG "/* lcdkit: " CGRAM_TAG_TEXT " */\n"
void add_codes_tag(struct buffer *out, const struct cell_screen *cells, size_t frames);

/* The same without the comment round it. */
void add_codes_tag_text(struct buffer *out, const struct cell_screen *cells, size_t frames);

#endif
