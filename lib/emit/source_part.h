/*
 * Copies parts of the files in the subfolders of lib/firmware into generated source.
 *
 * Such a file is valid C, C++ or Python, so that it can be formatted and linted. It begins with
 * stand-ins for the names that only the generated source has. A part begins after a comment line
 * that holds "--- its name ---", and ends at the next such line or with the file.
 */
#ifndef LCDKIT_EMIT_SOURCE_PART_H
#define LCDKIT_EMIT_SOURCE_PART_H

#include "emit/c_file.h"

enum rename_match {
    IS_WORD,
    IS_PREFIX /* the word itself, and each word that begins with it and an underscore */
};

struct rename {
    const char *from, *to;
    enum rename_match match;
};

/* For a stand-in that becomes a number. */
struct number_text {
    char text[sizeof "-2147483648"];
};
struct number_text number_text(int32_t number);

/*
 * Appends the part, which must exist, and a blank line. Each word takes the first of `renames` that
 * matches it, unless it is in a C comment or follows a dot. `renames` ends with {0}, or is NULL.
 */
void source_part_add(struct buffer *out, const char *path, const char *part,
                     const struct rename *renames);

/* c_add_support() for a part that has no stand-ins. */
void c_add_support_part(struct c_file *file, const char *path, const char *part);
/* Defines LCDKIT_READ_BYTE, which is the one way in which generated code reads flash. */
void c_add_flash_reader(struct c_file *file);

#endif
