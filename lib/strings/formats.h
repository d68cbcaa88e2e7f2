/* The readers behind catalogue_read(), a file each. */
#ifndef LCDKIT_STRINGS_FORMATS_H
#define LCDKIT_STRINGS_FORMATS_H

#include "os/os.h"
#include "strings/string_file.h"

/* In each reader, `text` is valid UTF-8 with LF line ends. */

/* A file of "name = text" lines. */
bool read_lines(struct catalogue *catalogue, const char *label, const char *text,
                lcdkit_error *err);

/* A spreadsheet that was saved as text, with a column for each language. */
bool read_sheet(struct catalogue *catalogue, const char *label, const char *text,
                lcdkit_error *err);

/* A gettext .po file. `page` is what po_decode() gives. */
bool read_po(struct catalogue *catalogue, const char *label, const char *text,
             struct code_page *page, lcdkit_error *err);

/* Whether these bytes are a .po file. */
bool is_po(const struct buffer *bytes);

#endif
