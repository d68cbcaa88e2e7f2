/* Tells the user which layout the arrays of a foreign file probably have. */
#ifndef LCDKIT_CONVERT_LAYOUT_ADVICE_H
#define LCDKIT_CONVERT_LAYOUT_ADVICE_H

#include "c_source/tag.h"
#include "pack/ranking.h"

/* The arrays that look scrambled, and that one other layout makes smooth. */
struct scrambled {
    size_t count;
    char first_name[sizeof((struct c_array *)NULL)->name];
    enum layout taken;
    const char *twin; /* a layout that gives another picture about as smooth, or NULL */
};

/* Begins as all zero, but for `has_from`. */
struct layout_advice {
    bool has_from; /* the user has named the layout, so doubting it needs more evidence */
    size_t judged;
    struct scrambled scrambled[LAYOUT_COUNT]; /* by the smoothest layout */
    size_t votes[LAYOUT_COUNT]; /* the bytes of the arrays that are smoothest in each layout */
    const char *stated;         /* the value of --from that the file itself states, or NULL */
    bool has_default;           /* nothing has stated the layout of one of the arrays */
    const char *runner_up;      /* the next likeliest layout of such an array, or NULL */
};

/* Judges an array that is decoded as `tag` says. Fails only if memory runs out. */
bool layout_advice_add(struct layout_advice *advice, const struct c_array *array,
                       const struct tag *tag, lcdkit_error *err);
/* The value of --from that suits the arrays best, or NULL if none of them could be judged. */
const char *layout_advice_best(const struct layout_advice *advice);
/* Gives at most one note for the whole file. */
void layout_advice_note(const struct layout_advice *advice, const struct notes *notes);
/* The name of the likeliest layout in which the array has the size of `tag`, or NULL. */
const char *likeliest_layout(const struct c_array *array, const struct tag *tag);

#endif
