/* What msgfmt checks in the entries of a .po file, and the conversions that only gettext knows. */
#ifndef LCDKIT_STRINGS_PO_CHECK_H
#define LCDKIT_STRINGS_PO_CHECK_H

#include "strings/po_syntax.h"

/* Warns if the translation differs from its msgid in its printf values or its outer line ends. */
bool po_check_translation(const struct po_reader *reader, const struct po_message *message,
                          lcdkit_error *err);

/* The flag of a format that is not checked, such as python-format; empty if the entry has none. */
struct span po_foreign_format(const struct po_message *message);

/* Appends a part of the entry. In a format, %<PRIu32> and the like become standard conversions. */
bool po_expand(const struct po_reader *reader, const struct po_message *message, enum po_part part,
               struct buffer *out, lcdkit_error *err);

#endif
