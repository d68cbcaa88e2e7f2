/* What "sim,key=value..." asks for: the adapter, the garbage, and faults to inject. */
#ifndef SIM_SETTINGS_H
#define SIM_SETTINGS_H

#include "bus/adapter.h"

/* The faults are sets of SIGNAL_BITs. */
struct sim_settings {
    const struct adapter *adapter;
    int32_t seed;
    uint32_t stuck_high, stuck_low; /* tied to a rail */
    uint32_t open;                  /* a broken wire, whose two ends float high */
    uint32_t shorted;               /* joined, so that a low wins */
    uint32_t silent_chips;          /* a bit for each chip that is not there */
    uint8_t swaps[8];   /* pairs of data lines that are crossed, in this order; ended by 0 */
    bool reversed;      /* the data lines are in the opposite order */
    bool selects_high;  /* the chip selects are active high */
    int32_t command_ns; /* what a GPIO command takes, or 0 for what is counted */
    int32_t unplug_at;  /* the transfer that fails, or 0 */
};

bool sim_is_named(const char *device);
bool sim_settings_parse(const char *device, struct sim_settings *settings, lcdkit_error *err);
bool sim_has_faults(const struct sim_settings *settings);

#endif
