/* The moments that a moving preview shows. All sequences play at once, and each of them repeats. */
#ifndef EMIT_TIMELINE_H
#define EMIT_TIMELINE_H

#include "emit/artwork.h"

#define NEVER_MS UINT64_MAX

/* GIF counts in hundredths of a second, and browsers play a delay of 10 ms as 100 ms. */
enum { TICK_MS = 10, SHORTEST_PICTURE_MS = 20 };

/* How some things that move come round together. It starts zeroed, for nothing that moves. */
struct loop {
    uint64_t repeat_ms;        /* until all are at their start again; NEVER_MS if that is far off */
    uint64_t longest_ms;       /* the longest round of one of them */
    bool has_too_short_frames; /* under SHORTEST_PICTURE_MS */
};

/* Adds one thing, with the time of its whole round and that of its shortest frame. */
void loop_add(struct loop *loop, uint64_t round_ms, uint64_t shortest_ms);

/* For artwork whose sequences are still views of something that follows a clock. */
struct motion {
    /* Adds what moves in a view to the loop. */
    void (*measure)(const struct motion *motion, size_t view, struct loop *loop);
    /* How long the view stays as it is at this time, or NEVER_MS. Time 0 is the still view. */
    uint64_t (*due_ms)(const struct motion *motion, size_t view, uint64_t time_ms);
    /* Adds the frame of that time to a sequence. Only for a view that moves. */
    bool (*draw)(const struct motion *motion, size_t view, uint64_t time_ms,
                 struct sequence *sequence, lcdkit_error *err);
    void (*release)(struct motion *motion);
};

struct moment {
    uint64_t time_ms;  /* at which the sequences are looked at */
    uint64_t start_ms; /* of its picture: the same, in whole ticks */
};

/* It has at least one moment. Release `moments` with free(). */
struct timeline {
    struct moment *moments;
    size_t count;
    uint64_t end_ms; /* in whole ticks; 0 if nothing moves */
};

/* One whole loop if the limits allow. A note tells of whatever is left out. */
bool timeline_make(struct timeline *timeline, const struct artwork *art, lcdkit_error *err);
/* How long a sequence stays as it is at this time, or NEVER_MS. */
uint64_t sequence_due_ms(const struct artwork *art, size_t index, uint64_t time_ms);
/* A new bitmap of what a sequence shows at this time. */
bool sequence_dots_at(const struct artwork *art, size_t index, uint64_t time_ms,
                      struct bitmap *dots, lcdkit_error *err);

#endif
