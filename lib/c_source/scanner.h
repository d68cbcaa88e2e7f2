/* The spaces, comments and escapes of C source, or of MicroPython. */
#ifndef LCDKIT_C_SOURCE_SCANNER_H
#define LCDKIT_C_SOURCE_SCANNER_H

#include "core/buffer.h"

enum { LONGEST_TAG = 160 };

struct scanner {
    const char *at;
    size_t line;
    char tag[LONGEST_TAG];
    int32_t width, height; /* from the last comment that gave a size */
    bool is_python;
    bool ignores_comments;
    /* If not NULL, it gets the first comment that says that lcdkit wrote the file. */
    struct buffer *generated_comment;
};

void scanner_advance(struct scanner *scanner, size_t count);
/*
 * Passes over spaces and comments, and returns the first character of the next token, or NUL.
 * With `within_line`, it stops at a line end too.
 */
char scanner_peek(struct scanner *scanner, bool within_line);
/* The value of the escape whose backslash has just been passed. */
int32_t scanner_read_escape(struct scanner *scanner);

#endif
