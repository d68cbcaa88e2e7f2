/* A simulated module whose pins a test moves itself, with no driver in between. */
#ifndef TESTS_SUPPORT_RIG_H
#define TESTS_SUPPORT_RIG_H

#include "sim/engine.h"
#include "support/support.h"

/* Pins in the default wiring. */
enum {
    RS = 1 << 8,
    E1 = 1 << 9,
    E2 = 1 << 10,
    RW = 1 << 11,
    RES = 1 << 12,
    CS1 = 1 << 13,
    CS2 = 1 << 14,
    CL = 1 << 15
};

/* Powered, long past any start-up time, with all pins driven idle. End with engine_free(). */
void rig_init(struct engine *rig, const char *panel, const char *wiring);
/* Lets `ns` pass, then drives all the pins; RES is always high. */
void rig_set(struct engine *rig, int64_t ns, int32_t levels);
/* Cycles on the first chip, slow enough for any controller and any command. */
void rig_write(struct engine *rig, bool rs, int32_t value);
uint8_t rig_read(struct engine *rig, bool rs);
/* Whether a dot is driven, or a run of dots as text such as "#..#". */
bool rig_dot(const struct engine *rig, int32_t x, int32_t y);
void assert_row(const struct engine *rig, int32_t x, int32_t y, const char *expected);

#endif
