/* An open display, with all that lcdpush does around it: pacing, signals, reconnection, previews.
 */
#ifndef CLI_LCDPUSH_PLAYER_H
#define CLI_LCDPUSH_PLAYER_H

#include <lcdkit/push.h>
#include <poll.h>

#include "common/command.h"
#include "display/controls.h"

/* Starts zeroed. */
struct player {
    const struct request *request;
    lcdkit_display *display;
    int64_t due; /* when the next frame may be shown, in clock_ms() */
    bool snapshot_stale;
    int64_t snapshot_due;
    size_t lines_drawn; /* of the simulated glass, on a terminal */
    bool output_closed, is_off;
    /* If it is set, it passes the time between two tries of --reconnect. */
    void (*while_away)(void *context, int32_t ms);
    void *context;
};

/* From here on, SIGINT, SIGTERM and SIGHUP only ask it to stop. End with player_close(). */
bool player_open(struct player *player, const struct request *request, lcdkit_error *err);
/* Whether to go on: there has been no such signal, and whoever reads the previews is there. */
bool player_running(const struct player *player);
/* Waits for the frame before to have had its time, then shows this one for `ms`. */
bool player_show(struct player *player, const lcdkit_asset *asset, size_t frame, int32_t ms,
                 lcdkit_error *err);
/* Shows each frame for its delay. It returns as the last one appears. NULL switches the display
 * off. */
bool player_play(struct player *player, const lcdkit_asset *asset, lcdkit_error *err);
/* Keeps the display alive until `time`. */
bool player_wait_until(struct player *player, int64_t time, lcdkit_error *err);
/* Keeps the display alive until standard input has something to read, or its end. */
bool player_wait_for_input(struct player *player, lcdkit_error *err);
/*
 * One round of upkeep. Then it sleeps until `time`, an event of `inputs`, a signal, or the next
 * upkeep, which is at most a second away.
 */
bool player_poll(struct player *player, struct pollfd *inputs, size_t count, int64_t time,
                 lcdkit_error *err);

/* Of two times for player_poll(). */
static inline int64_t earlier(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

/* Changes the contrast, the backlight or the display. If the panel cannot, `notes` is told. */
bool player_control(struct player *player, enum control control, int32_t level,
                    const struct notes *notes, lcdkit_error *err);
/* Ends a run whose result so far is `ok`, and returns the final one. The first error stands. */
bool player_close(struct player *player, bool ok, lcdkit_error *err);

/* Fails if the snapshot or trace of `request` would replace an input of `reader`. */
bool check_outputs(const struct request *request, const struct request *reader, lcdkit_error *err);
/* The same for one file. */
bool check_outputs_spare(const struct request *request, const char *input, lcdkit_error *err);

/* The library proposes --reconnect, and cannot know that it was given or does not apply. */
void drop_reconnect_advice(lcdkit_error *err);

#endif
