/* Reads a font file into the form that FreeType expects. */
#ifndef FONT_FONT_FILE_H
#define FONT_FONT_FILE_H

#include "core/buffer.h"

/* Undoes gzip, and what a text editor may have done to a BDF file. Errors name the file. */
bool font_file_read(const char *path, struct buffer *contents, lcdkit_error *err);

#endif
