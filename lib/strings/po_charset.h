/* Finds the charset of a .po file, and brings the file to UTF-8. */
#ifndef LCDKIT_STRINGS_PO_CHARSET_H
#define LCDKIT_STRINGS_PO_CHARSET_H

#include "strings/po_syntax.h"

/*
 * Appends the file as UTF-8, in which each backslash is still a backslash. `encoding` is for a file
 * that is not in the charset of its header, and may be NULL. `page` gets the code page that was
 * used, or NULL for Unicode. Whatever the result, end it with code_page_close().
 */
bool po_decode(struct faults *faults, const char *label, const struct buffer *bytes,
               const char *encoding, struct buffer *utf8, struct code_page **page,
               lcdkit_error *err);

#endif
