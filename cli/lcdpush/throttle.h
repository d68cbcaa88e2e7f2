/* Notes of a run that lasts for months. Repeats are held back, so that they cannot fill a log. */
#ifndef CLI_LCDPUSH_THROTTLE_H
#define CLI_LCDPUSH_THROTTLE_H

#include <stdint.h>

enum { THROTTLE_KINDS = 32 };

/* Notes of one kind differ only in their numbers, and in what they quote. */
struct note_kind {
    uint64_t hash;
    int64_t quiet_until; /* in clock_ms() */
    int32_t quiet_ms;
    uint64_t held;
};

/* Starts zeroed. */
struct throttle {
    struct note_kind kinds[THROTTLE_KINDS];
    struct note_kind others; /* all further kinds count as one */
};

/* An lcdkit_note_handler, whose context is a throttle. The message must be safe to print. */
void throttle_note(void *context, const char *message);
/* At the end of a run, says how many notes have not been mentioned. */
void throttle_finish(const struct throttle *throttle);

#endif
