/* A file of "name = text" lines. */
#ifndef LCDKIT_STRINGS_READ_LINES_H
#define LCDKIT_STRINGS_READ_LINES_H

#include "strings/string_file.h"

/* `text` is valid UTF-8 with LF line ends. */
bool read_lines(struct catalogue *catalogue, const char *label, const char *text,
                lcdkit_error *err);

#endif
