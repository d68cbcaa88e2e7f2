/*
 * Follows the directives of one C file. No other file is opened, so a condition may depend on a
 * macro that is not known. All of its branches are then read, each as a `struct doubt`, and it is
 * a fault only if data depends on which one is taken.
 */
#ifndef LCDKIT_C_SOURCE_PREPROCESSOR_H
#define LCDKIT_C_SOURCE_PREPROCESSOR_H

#include "c_source/c_source.h"
#include "c_source/macros.h"
#include "core/bounds.h"

/* From an #if to its #endif. */
struct conditional {
    size_t line;
    bool is_skipped;      /* the present branch */
    bool is_settled;      /* no later branch can be taken */
    struct doubt unknown; /* the first condition that could not be judged; else its line is 0 */
    struct token assumed; /* a name that a condition took as undefined; else its length is 0 */
    size_t doubt;         /* of the present branch, or else of one around it */
};

/* Starts zeroed, apart from `scanner`, `source` and what `macros` needs. */
struct preprocessor {
    struct scanner *scanner;
    struct c_source *source;
    struct macros macros;
    struct conditional open[MAX_C_NESTING + 1]; /* the first stands for the whole file */
    size_t depth;
    bool lacks_header;     /* one that may define any macro has been included */
    size_t earlier_doubts; /* those that had begun at preprocessor_watch() */
    size_t preset_count;   /* of the first macros, which are not the file's own */
    bool is_in_data;       /* an initialiser is being read */
};

/* Defines the macros of well-known headers that files of pictures and fonts test. */
void preprocessor_define_presets(struct preprocessor *preprocessor);
/* The next token that a compiler would see, not yet expanded. `context` is the preprocessor. */
struct token preprocessor_next(void *context);
/* From now on, `macros.used_doubt` tells whether what is read depends on an unknown condition. */
void preprocessor_watch(struct preprocessor *preprocessor);

#endif
