/* Work that is prepared on the other cores, and finished in order on the caller's. */
#ifndef OS_PIPELINE_H
#define OS_PIPELINE_H

#include "core/buffer.h"

enum { MOST_WORKERS = 8 };

struct pipeline {
    size_t count;
    size_t lead;    /* how many items may be prepared and not yet finished */
    size_t workers; /* at most; 1 makes it a plain loop */
    /* On any thread. No two run at once with the same `worker`, which is 0 on the caller's. */
    bool (*prepare)(void *context, size_t index, size_t worker, lcdkit_error *err);
    /* Gets what prepare() returned and left in `err`. False ends the run. May be NULL. */
    bool (*finish)(void *context, size_t index, bool prepared, lcdkit_error *err);
    void *context;
    bool in_turn; /* one thread prepares, each item after the one before */
};

/*
 * The result and the error are those of a plain loop. After a failure, some later items may have
 * been prepared. With one core, or if no thread can be had, it is a plain loop.
 */
bool pipeline_run(const struct pipeline *pipeline, lcdkit_error *err);

/* Notes that wait for their turn. Starts zeroed. */
struct held_notes {
    struct buffer messages;
};

/* A handler whose context is a struct held_notes. */
void hold_note(void *held, const char *message);
/* Gives the notes to the handler of `notes`, unless that is NULL, and frees them. */
void release_notes(struct held_notes *held, const struct notes *notes);

#endif
