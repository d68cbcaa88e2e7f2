/* A controller's driver: RAM images in, bus cycles out. It does no I/O. */
#ifndef DRIVER_DRIVER_H
#define DRIVER_DRIVER_H

#include "bus/cycles.h"
#include "driver/ram.h"

/* Where a driver's cycles go. */
struct link {
    const struct panel *panel;
    bool four_bit;
    struct cycles *cycles;
};

struct driver {
    const char *controller; /* its name */
    struct bus_timing timing;
    bool command_rs;    /* the level of RS for commands and status */
    bool echoes_writes; /* past the end of RAM, a data read gives the byte last written */
    /* Sets every register, from any state, without blanking the glass. */
    void (*start)(const struct link *link, const struct ram *wanted);
    /* Brings the panel and `shown` to `wanted`, which has its size. If `all`, trusts nothing. */
    void (*update)(const struct link *link, struct ram *shown, const struct ram *wanted, bool all);
    /* Reads what `shown` says the panel holds, with that as the expected values. */
    void (*read_back)(const struct link *link, const struct ram *shown);
    /* Makes it safe to stop the panel's clock. NULL if it has its own. */
    void (*sleep)(const struct link *link);
};

extern const struct driver sed1520_driver, lc7981_driver, hd44780_driver;

#endif
