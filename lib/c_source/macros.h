/* The macros of a C file, and their expansion. */
#ifndef LCDKIT_C_SOURCE_MACROS_H
#define LCDKIT_C_SOURCE_MACROS_H

#include "c_source/name_table.h"
#include "c_source/tokens.h"

/* A branch of a conditional that depends on a macro from outside the file. Numbered from 1. */
struct doubt {
    size_t line;
    struct token name;
    bool is_open; /* the reading is inside it */
};

/* One #define or #undef. */
struct macro {
    struct token name;
    size_t first, count; /* its body, in `bodies` */
    uint32_t parameters;
    bool is_defined, is_function, is_variadic;
    bool is_expanding;
    size_t doubt;   /* the branch that it stands in, or 0 */
    size_t dispute; /* a branch that gives it another body than it had, or 0 */
};

/* Starts zeroed, apart from `err` and `tokens_left`. */
struct macros {
    struct macro *items;
    size_t count;
    struct name_table names; /* of the last item of each name */
    struct buffer bodies;
    struct strings made_texts; /* of the tokens that # and ## have made */
    struct doubt *doubts;
    size_t doubt_count;
    size_t last_width;       /* the last item whose name ends in "width", from 1; or 0 */
    bool has_several_widths; /* of different names */

    size_t used_doubt;          /* set when what is read depends on that branch */
    bool in_condition;          /* where it also matters whether a macro is defined at all */
    bool takes_unknown_as_zero; /* in that condition, as a compiler does */
    size_t depth, tokens_left;
    bool failed; /* `err` is filled, and no more tokens come */
    lcdkit_error *err;
};

/* A stream of tokens with their macros expanded. End it with expansion_free(). */
struct expansion {
    struct macros *macros;
    struct buffer pending;               /* a stack; the last token comes first */
    struct token (*more)(void *context); /* gives what follows those; may be NULL */
    void *context;
};

/* The last #define or #undef of the name, or NULL. It moves when another is added. */
struct macro *macros_find(const struct macros *macros, struct token name);
/* `line` has the tokens after #define or #undef. `doubt` is the branch that it stands in. */
void macros_set(struct macros *macros, const struct buffer *line, bool defines, size_t doubt);
/* Whether `doubt` is a branch that has ended, so that what it did may not have happened. */
bool macros_is_past(const struct macros *macros, size_t doubt);
void macros_free(struct macros *macros);

/* Puts `count` tokens of `list`, from `first` on, before the rest of the stream. */
void expansion_push(struct expansion *expansion, const struct buffer *list, size_t first,
                    size_t count);
struct token expansion_next(struct expansion *expansion);
void expansion_free(struct expansion *expansion);

#endif
