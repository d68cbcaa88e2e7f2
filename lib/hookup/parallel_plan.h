/* What a parallel hook-up needs, for both its parts and its warnings. Sets are of SIGNAL_BITs. */
#ifndef HOOKUP_PARALLEL_PLAN_H
#define HOOKUP_PARALLEL_PLAN_H

#include "bus/wiring.h"

enum {
    DATA_SIGNALS = 0xFF,
    SELECT_SIGNALS = SIGNAL_BIT(SIGNAL_CS1) | SIGNAL_BIT(SIGNAL_CS2),
};

struct parallel_plan {
    uint32_t wired;    /* to the adapter */
    uint32_t buffered; /* through a 74HCT245 */
    uint32_t inverted; /* through an inverter */
    uint32_t strobes;
    uint32_t pulled_down, pulled_up; /* at the adapter's pin */
    bool is_two_way;                 /* the data lines have a buffer that turns round for reads */
    enum signal direction;           /* the signal that turns it */
    bool guesses_vee; /* the module is unknown, and its contrast needs a negative voltage */
};

struct parallel_plan parallel_plan_of(const struct panel *panel, const struct wiring *wiring);

#endif
