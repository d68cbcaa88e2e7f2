/* Bus cycles as timed pin changes, sent through a transport. */
#ifndef LCDKIT_BUS_PARALLEL_LINK_H
#define LCDKIT_BUS_PARALLEL_LINK_H

#include "bus/cycles.h"
#include "bus/mpsse.h"
#include "bus/wiring.h"

struct bus_totals {
    uint64_t cycles, ns, bytes;
};

/* Set the first group, call parallel_start(), and end with parallel_free(). */
struct parallel_link {
    struct transport *transport;
    const struct panel *panel;
    const struct wiring *wiring;
    struct bus_timing timing;
    double stretch; /* of every time */
    bool always_resets;
    void (*tap)(void *context, const uint8_t *commands, size_t size); /* sees all that is sent */
    void *tap_context;

    struct mpsse mpsse;
    uint16_t data_pins, data_levels[256];
    int64_t strobe_began, strobe_ended, busy_until, sent_until;
    bool was_cold; /* the adapter had to be reset */
    struct bus_totals totals;
};

/* Takes the pins over without a glitch, and resets the panel if the adapter had to be reset. */
bool parallel_start(struct parallel_link *bus, lcdkit_error *err);
/* Pulses RES, if that is wired. */
bool parallel_reset_panel(struct parallel_link *bus, lcdkit_error *err);
/* Takes note that the data lines of the wiring have moved. */
void parallel_rewire(struct parallel_link *bus);
/* Runs the cycles and fills in their replies. With no reads, that is one write to the transport. */
bool parallel_run(struct parallel_link *bus, struct cycles *cycles, lcdkit_error *err);
/* Starts or stops the 2 kHz clock on CL, if that is wired. It runs only while commands do. */
void parallel_set_clock(struct parallel_link *bus, bool running);
/* Sends this much idle time. */
bool parallel_idle(struct parallel_link *bus, int32_t ms, lcdkit_error *err);
/* Waits until the adapter has run all that was sent. */
bool parallel_drain(struct parallel_link *bus, lcdkit_error *err);
/* Times long bursts, with the strobes idle, to find what one GPIO command takes. */
bool parallel_measure_command(struct parallel_link *bus, double *ns, lcdkit_error *err);
void parallel_free(struct parallel_link *bus);

#endif
