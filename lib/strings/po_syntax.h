/* The syntax of a gettext .po file: comments, keywords and quoted strings. */
#ifndef LCDKIT_STRINGS_PO_SYNTAX_H
#define LCDKIT_STRINGS_PO_SYNTAX_H

#include "strings/string_file.h"

enum po_part { PO_CONTEXT, PO_ID, PO_PLURAL_ID, PO_TEXT, PO_PARTS };

/* End with po_message_free(). */
struct po_message {
    struct buffer parts[PO_PARTS]; /* of a plural entry, PO_TEXT is all forms together */
    bool has[PO_PARTS];
    struct buffer comment, flags; /* the lines that begin with #. and with #, */
    size_t id_line, text_line;
    bool is_faulty;
};

/* Start with all but `line` set. */
struct po_reader {
    struct faults *faults;
    const char *label;
    const char *at;
    size_t line;
    bool strict;
};

/* Reads the next entry that is not obsolete. False at the end of the file. */
bool po_next(struct po_reader *reader, struct po_message *message);
void po_message_free(struct po_message *message);

#endif
