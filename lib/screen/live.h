/*
 * A screen file whose values come from outside while it is shown: they can be missing, a graph
 * takes a sample from each, and a text may hold any character. For lcdpush; it is not exported.
 */
#ifndef LCDKIT_SCREEN_LIVE_H
#define LCDKIT_SCREEN_LIVE_H

#include "screen/screen_file.h"

/* What is kept of a value, beside its reading. */
struct live_value {
    char *text;         /* in full, if the reading or the file's fonts cannot show it; or NULL */
    int64_t renewed_at; /* the caller's, and it outlasts a reload; 0 at first */
};

struct live_screen {
    struct screen_file *file;
    struct readings readings;
    struct live_value *values;
    struct notes notes; /* about values, and what is drawn for them */

    /* The same file with those texts written into its items, so that they are shaped; or NULL. */
    struct screen_file *fixed;
    bool is_fixed_stale;
};

/* Each value starts as its example. End with live_screen_free(), whatever the result. */
bool live_screen_load(struct live_screen *live, const lcdkit_options *options, const char *path,
                      struct notes notes, lcdkit_error *err);
/* Takes over the values of `old` that have been set, as far as the new file declares them. */
bool live_screen_inherit(struct live_screen *live, const struct live_screen *old,
                         lcdkit_error *err);
/* Sets a value from its spelling. An empty number or choice is missing. A failure changes nothing.
 */
bool live_screen_set(struct live_screen *live, int32_t index, const char *text, lcdkit_error *err);
/* Until it is set again, the value is shown as not valid, and no condition on it holds. */
void live_screen_lose(struct live_screen *live, int32_t index);
/* Makes one frame, and gives the milliseconds until it moves, or UINT32_MAX. */
bool live_screen_draw(struct live_screen *live, uint32_t time_ms, lcdkit_asset **asset,
                      uint32_t *due_ms, lcdkit_error *err);
void live_screen_free(struct live_screen *live);

#endif
