/* Keeps many notes of one kind from hiding the other notes. */
#ifndef CORE_FLOODS_H
#define CORE_FLOODS_H

#include "core/error.h"

enum { MOST_FLOOD_KINDS = 12 };

/* Starts zeroed. */
struct floods {
    struct flood {
        const char *kind;
        size_t count;
    } items[MOST_FLOOD_KINDS];
    size_t count;
};

/*
 * Counts a note, and says whether to give it: only the first few of a kind are given. `kind` is a
 * literal that goes on from "notes about". If `floods` is NULL, every note is given.
 */
bool flood_admits(struct floods *floods, const char *kind);
/* Says how many notes of each kind were held back, and starts anew. */
void floods_report(struct floods *floods, const struct notes *notes);

#endif
