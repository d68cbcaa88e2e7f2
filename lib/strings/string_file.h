/* A file of "name = text" lines, as lcdkit-strings(5) defines it. */
#ifndef STRINGS_STRING_FILE_H
#define STRINGS_STRING_FILE_H

#include "core/buffer.h"

enum { LONGEST_STRING_NAME = 48 };

struct named_line {
    char name[LONGEST_STRING_NAME + 1];
    size_t line;
};

/* Starts zeroed. End with string_file_free(). */
struct string_file {
    const char *label; /* for messages */
    struct string_entry {
        struct named_line at;
        size_t section; /* from 1; 0 for a string that may be on every screen */
        struct buffer text;
    } * entries;
    size_t count;
    struct named_line *sections;
    size_t section_count;
};

/* Takes valid UTF-8 with LF line ends. Errors begin "label:line:". */
bool string_file_parse(struct string_file *file, const struct buffer *utf8, lcdkit_error *err);
/* Gives a translation the order of `first`, or fails if their names or sections differ. */
bool string_file_match(struct string_file *file, const struct string_file *first,
                       lcdkit_error *err);
void string_file_free(struct string_file *file);

#endif
