/* Integer constant expressions, for a machine whose int and long have 32 bits. */
#ifndef LCDKIT_C_SOURCE_EXPRESSION_H
#define LCDKIT_C_SOURCE_EXPRESSION_H

#include "c_source/macros.h"

enum { MOST_DIMENSIONS = 8 };

struct c_type {
    int32_t bits; /* 0 unless it is known to be an integer, or an array of integers */
    bool is_unsigned, is_pointer;
    size_t dimensions;
    size_t lengths[MOST_DIMENSIONS]; /* 0 where it is not known */
};

struct value {
    int64_t number;
    bool is_unsigned, is_wide; /* wide is 64 bits */
    const char *fault;         /* why there is no number, as words to follow `culprit`; or NULL */
    struct token culprit;
};

/* An enumerator, a constant or a typedef. */
struct symbol {
    struct value value;
    struct c_type type;
    bool is_type;
    size_t doubt; /* the branch that it stands in, or 0 */
};

struct symbols {
    struct symbol *items;
    size_t count;
    struct name_table names;
};

/* Reads tokens, one ahead. Call parser_advance() to begin. */
struct parser {
    struct expansion *input;
    const struct symbols *symbols; /* NULL in the condition of an #if */
    struct token token;
    size_t depth;            /* of the expression */
    size_t open_brackets;    /* round ones */
    struct buffer *words;    /* if not NULL, gets the words that are passed, each between spaces */
    struct buffer *spelling; /* the same for tokens of every kind */

    /* For finding a compound literal, such as (char[]){1, 2}. */
    struct token previous;
    bool may_be_cast;     /* the last round bracket does not begin the parameters of a function */
    size_t compound_line; /* of the first one, or 0 */
};

void parser_advance(struct parser *parser);
/* Passes the token if it is `text`. */
bool parser_accept(struct parser *parser, const char *text);
/* Reads an expression up to a comma. After a fault, the parser may still be inside it. */
struct value expression_read(struct parser *parser);
/* Applies a word such as `unsigned` or `uint8_t` to `type`. False for other words. */
bool type_add_word(struct c_type *type, struct token word, const struct symbols *symbols);
/* The value after a conversion to an integer type. */
struct value value_as(struct value value, struct c_type type);

#endif
