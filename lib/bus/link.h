/* The layer between the cycles of a driver and the wires. Each bus is one file behind it. */
#ifndef LCDKIT_BUS_LINK_H
#define LCDKIT_BUS_LINK_H

#include "bus/cycles.h"
#include "bus/wiring.h"

/* On I2C a cycle is a byte. `bytes` are those that go over USB. */
struct bus_totals {
    uint64_t cycles, ns, bytes;
};

struct link;

struct link_type {
    /* Takes the wires over, without a change to the glass. */
    bool (*start)(struct link *link, lcdkit_error *err);
    /* Runs the cycles and fills in their replies. */
    bool (*run)(struct link *link, struct cycles *cycles, lcdkit_error *err);
    /* Switches what a panel needs only while it shows something: its clock, or its backlight. */
    void (*set_showing)(struct link *link, bool is_showing);
    /* Waits until all that was sent has happened on the wires. */
    bool (*drain)(struct link *link, lcdkit_error *err);
    /* Fails if the adapter has gone; with `asks_panel`, also if the panel no longer answers. */
    bool (*check)(struct link *link, bool asks_panel, lcdkit_error *err);
    /* Sends this much idle time, for the clock. NULL if the bus has no CL wire. */
    bool (*idle)(struct link *link, int32_t ms, lcdkit_error *err);
};

/* Each kind keeps this as the first member of its own state. */
struct link {
    const struct link_type *type;
    const struct panel *panel;
    const struct wiring *wiring;
    double stretch; /* of every time */
    struct bus_totals totals;
};

#endif
