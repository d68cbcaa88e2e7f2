/* The ways in which people commonly wire a panel other than they say. */
#ifndef DISPLAY_REWIRING_H
#define DISPLAY_REWIRING_H

#include "bus/wiring.h"

struct rewiring {
    struct wiring wiring; /* what would be true, had the mistake been made */
    char mistake[160];
};

/* Each in turn from index 0, then false. If the panel never `answers`, its selects must be wrong.
 */
bool rewiring_at(const struct wiring *given, bool answers, int32_t index,
                 struct rewiring *rewiring);

#endif
