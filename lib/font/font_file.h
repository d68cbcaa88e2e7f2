/* Reads a font file into the form that FreeType expects, or as C source. */
#ifndef FONT_FONT_FILE_H
#define FONT_FONT_FILE_H

#include "c_source/c_source.h"
#include "core/buffer.h"

/* Undoes gzip, and what a text editor may have done to a BDF file. Errors name the file. */
bool font_file_read(const char *path, struct buffer *contents, lcdkit_error *err);

/* Whether the file is text that declares arrays, and no font of another format. */
bool is_c_source(const struct buffer *file);
/*
 * Parses such a file. lcdkit writes a .c file and a .h file that each hold half of a font, so the
 * other half is read too, and added to `files`.
 */
bool source_file_parse(const char *path, const struct buffer *file, struct c_source *source,
                       struct strings *files, lcdkit_error *err);

#endif
