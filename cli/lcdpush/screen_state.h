/* What 'lcdpush screen' is to show: the values, their expiry, the turns, and the controls. */
#ifndef CLI_LCDPUSH_SCREEN_STATE_H
#define CLI_LCDPUSH_SCREEN_STATE_H

#include "display/controls.h"
#include "lcdpush/value_json.h"
#include "screen/live.h"

enum { CONTROL_COUNT = CONTROL_DISPLAY + 1 };

/* Times are those of clock_ms(). */
struct screen_state {
    const struct run_options *run;
    struct live_screen live;
    int32_t *expiry_ms; /* of each value; 0 if it does not expire */
    int64_t now;
    int64_t turned_at;
    int32_t controls[CONTROL_COUNT]; /* the levels that have been asked for since; or UNSET */
    bool has_changed;
};

/* Loads the file, and applies --set. End with screen_state_free(), whatever the result. */
bool screen_state_load(struct screen_state *state, const lcdkit_options *options, const char *path,
                       struct notes notes, int64_t now, lcdkit_error *err);
/* Loads the file again, and keeps the values. After a failure, nothing has changed. */
bool screen_state_reload(struct screen_state *state, const lcdkit_options *options,
                         lcdkit_error *err);
/* The `take` of a value_receiver, whose context is the state. What cannot be used gets a note. */
void screen_state_take(void *context, const char *name, enum given_kind kind, const char *text);
/* Lets values expire and screens turn, up to `now`. Returns when it must next be called. */
int64_t screen_state_advance(struct screen_state *state);
/* Makes the frame for `now`, and gives the time at which it moves, or INT64_MAX. */
bool screen_state_draw(struct screen_state *state, lcdkit_asset **asset, int64_t *moves_at,
                       lcdkit_error *err);
void screen_state_free(struct screen_state *state);

#endif
