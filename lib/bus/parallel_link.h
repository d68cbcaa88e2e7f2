/* The parallel bus: cycles as timed pin changes of an MPSSE adapter. */
#ifndef LCDKIT_BUS_PARALLEL_LINK_H
#define LCDKIT_BUS_PARALLEL_LINK_H

#include "bus/mpsse_port.h"

/* Set the first group, and then start the link. */
struct parallel_link {
    struct link link;
    struct mpsse_port *port;
    struct bus_timing timing;
    bool always_resets;

    uint16_t data_pins, data_levels[256];
    int64_t strobe_began, strobe_ended, busy_until;
};

extern const struct link_type parallel_link_type;

/* Takes note that the data lines of the wiring have moved. */
void parallel_rewire(struct parallel_link *bus);
/* Times long bursts, with the strobes idle, to find what one GPIO command takes. */
bool parallel_measure_command(struct parallel_link *bus, double *ns, lcdkit_error *err);

/* Sets of SIGNAL_BITs, by the level at the adapter's pin. */
struct stuck_lines {
    uint32_t high, low;
};
/* Drives each control line both ways and reads it back. That pulses RES, if it is wired. */
bool parallel_test_controls(struct parallel_link *bus, struct stuck_lines *stuck,
                            lcdkit_error *err);

#endif
