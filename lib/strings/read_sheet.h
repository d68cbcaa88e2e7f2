/* A spreadsheet that was saved as text, with a column for each language. */
#ifndef LCDKIT_STRINGS_READ_SHEET_H
#define LCDKIT_STRINGS_READ_SHEET_H

#include "strings/string_file.h"

/* `text` is valid UTF-8 with LF line ends. */
bool read_sheet(struct catalogue *catalogue, const char *label, const char *text,
                lcdkit_error *err);

#endif
