/* What "sim,key=value..." asks for: the adapter, the garbage, and faults to inject. */
#ifndef SIM_SETTINGS_H
#define SIM_SETTINGS_H

#include "bus/wiring.h"

/* The lines of I2C follow the signals of the parallel bus. The last is the joint from d1 to d2. */
enum { LINE_SCL = SIGNAL_COUNT, LINE_SDA, LINE_JOINT };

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

    /* What an I2C module really is, where that differs from what the options say. */
    int32_t address; /* or 0 */
    bool has_backpack;
    enum backpack backpack;
    const char *oled; /* the name of its controller, or NULL */
    bool never_acknowledges;
    bool is_mid_byte; /* it was cut off while it sent a byte, and holds SDA low */
};

bool sim_is_named(const char *device);
bool sim_settings_parse(const char *device, struct sim_settings *settings, lcdkit_error *err);
/* Fails if a setting is for another kind of bus or module. */
bool sim_settings_check(const struct sim_settings *settings, const struct panel *panel,
                        const struct wiring *wiring, lcdkit_error *err);
bool sim_has_faults(const struct sim_settings *settings);

#endif
