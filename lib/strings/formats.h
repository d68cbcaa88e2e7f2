/* The readers behind catalogue_read(), a file each. */
#ifndef LCDKIT_STRINGS_FORMATS_H
#define LCDKIT_STRINGS_FORMATS_H

#include "os/os.h"
#include "strings/string_file.h"

struct strings_source {
    const char *label;
    const char *text;       /* valid UTF-8 with LF line ends */
    struct code_page *page; /* what po_decode() gives */
};

typedef bool strings_reader_fn(struct catalogue *catalogue, const struct strings_source *source,
                               lcdkit_error *err);

/* A file of "name = text" lines. */
strings_reader_fn read_lines;
/* A spreadsheet that was saved as text, with a column for each language. */
strings_reader_fn read_sheet;
/* A gettext .po file. */
strings_reader_fn read_po;
/* A .json or .arb file. Its texts are templates; see placeholders.h. */
strings_reader_fn read_json;

/* Whether this is the text of a .po file, in any charset. */
bool is_po(const char *text);

#endif
