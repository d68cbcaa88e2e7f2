/* The tokens of C source, or of MicroPython. */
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
    struct buffer
        *generated_comment; /* gets the first comment that says that lcdkit wrote the file */
};

void scanner_advance(struct scanner *scanner, size_t count);
/* Passes over spaces and comments. Returns the first character of the next token, or NUL. */
char scanner_peek(struct scanner *scanner);
/* A word that is too long is cut short. */
void scanner_read_word(struct scanner *scanner, char *word, size_t size);
/* The value of the escape whose backslash has just been passed. */
int32_t scanner_read_escape(struct scanner *scanner);
/* C's integer forms, and Arduino's B0101. */
bool c_word_value(const char *word, int32_t *value);

#endif
