/* The tokens of C source, and the bytes of its strings. */
#ifndef LCDKIT_C_SOURCE_TOKENS_H
#define LCDKIT_C_SOURCE_TOKENS_H

#include <string.h>

#include "c_source/scanner.h"

enum token_kind {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_CHARACTER,
    TOKEN_SIGN,
    TOKEN_INCLUDE,   /* stands where the text of another file would be */
    TOKEN_PARAMETER, /* in the body of a macro */
    TOKEN_MACRO_END  /* follows an expansion */
};

struct token {
    const char *text; /* not ended by a NUL */
    uint32_t length, line;
    uint32_t index; /* of the parameter, or of the macro that ends */
    enum token_kind kind;
    bool follows_space;
    bool is_final; /* a word that must not be expanded */
};

/* The next token. With `within_line`, the end of the line gives TOKEN_END. */
struct token token_read(struct scanner *scanner, bool within_line);
/* Adds the bytes of a string or a character. False if it is not closed, or an escape is no byte. */
bool token_unquote(struct token token, bool is_python, struct buffer *bytes);
/* Copies its text, cut to fit. */
void token_spell(struct token token, char *text, size_t size);
/* Whether it is among `words`, each of which has a space on both sides. */
bool token_is_among(struct token token, const char *words);

static inline bool token_is(struct token token, const char *text)
{
    return token.length == strlen(text) && memcmp(token.text, text, token.length) == 0;
}

static inline bool token_equals(struct token a, struct token b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.text, b.text, a.length) == 0);
}

/* A list of tokens is kept in a buffer. */
static inline size_t tokens_count(const struct buffer *list)
{
    return list->size / sizeof(struct token);
}

/* TOKEN_END past the end. */
static inline struct token tokens_at(const struct buffer *list, size_t index)
{
    struct token token = {.text = ""};
    if (index < tokens_count(list))
        memcpy(&token, list->data + index * sizeof token, sizeof token);
    return token;
}

static inline void tokens_add(struct buffer *list, struct token token)
{
    buffer_add(list, &token, sizeof token);
}

#endif
