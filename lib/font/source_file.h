/* Finds the C source that a font file may be. */
#ifndef LCDKIT_FONT_SOURCE_FILE_H
#define LCDKIT_FONT_SOURCE_FILE_H

#include "c_source/c_source.h"

/* Whether it is text that declares arrays, and no font of another format. */
bool is_c_source(const struct buffer *file);
/*
 * Parses it. lcdkit writes a .c file and a .h file that each hold half of a font, so the other
 * half is read too, and added to `files`.
 */
bool source_file_parse(const char *path, const struct buffer *file, struct c_source *source,
                       struct strings *files, lcdkit_error *err);

#endif
