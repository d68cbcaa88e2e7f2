/* A gettext .po file. */
#ifndef LCDKIT_STRINGS_READ_PO_H
#define LCDKIT_STRINGS_READ_PO_H

#include "strings/string_file.h"

/* `text` is valid UTF-8 with LF line ends. */
bool read_po(struct catalogue *catalogue, const char *label, const char *text, lcdkit_error *err);

/* Whether these bytes are such a file. */
bool is_po(const struct buffer *bytes);
/* Copies the charset that the header of the file declares. False if it declares none. */
bool po_charset(const struct buffer *bytes, char *name, size_t size);

#endif
