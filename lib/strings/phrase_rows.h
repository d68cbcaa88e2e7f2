/* Breaks a string into its rows, and checks that they fit its field. */
#ifndef LCDKIT_STRINGS_PHRASE_ROWS_H
#define LCDKIT_STRINGS_PHRASE_ROWS_H

#include "strings/phrase.h"
#include "text/layout.h"

/* How a display sets characters side by side. Its unit is a cell or a dot. */
struct ruler {
    can_show_fn *can_show;
    struct measure (*measure)(const void *context, uint32_t code); /* NULL to wrap nothing */
    const void *context;
    int32_t line_height, line_pitch;
    bool in_cells;
};

/*
 * Fills `shown` from the text, for a display that draws a character at a time from the left. A
 * string is wrapped only if its field is high enough for a second row.
 */
bool phrase_arrange(struct phrase *phrase, const struct ruler *ruler, lcdkit_error *err);
/* Reports a string that is larger than its field or the panel, or that a value can make so. */
void phrase_check_fit(struct phrase_job *job, const struct phrase *phrase,
                      const struct ruler *ruler);
/* The same for a size that is already known. */
void phrase_check_size(struct phrase_job *job, const struct phrase *phrase, struct field size,
                       bool in_cells);

#endif
