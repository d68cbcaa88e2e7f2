/* The syntax of a gettext .po file: comments, keywords and quoted strings. */
#ifndef LCDKIT_STRINGS_PO_SYNTAX_H
#define LCDKIT_STRINGS_PO_SYNTAX_H

#include "os/os.h"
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

/* Start with the first four members set. */
struct po_reader {
    struct faults *faults;
    const char *label;
    const char *at;         /* as po_decode() gives it */
    struct code_page *page; /* of the bytes that escapes stand for; NULL for UTF-8 */
    size_t line_ends;       /* before `at` */
    size_t token_line;      /* where the last keyword or string ended */
    size_t domain;          /* counts the lines that begin one */
};

/* Reads the next entry that is not obsolete. False at the end of the file. */
bool po_next(struct po_reader *reader, struct po_message *message);
/* Whether a line that begins with #, has this flag. */
bool po_has_flag(const struct po_message *message, const char *flag);
/* Whether this is the entry that describes the file. */
bool po_is_header(const struct po_message *message);
/* Copies the word that follows `key` in the text of a header. False if there is none. */
bool po_header_value(const char *text, const char *key, char *value, size_t size);
void po_message_free(struct po_message *message);

#endif
