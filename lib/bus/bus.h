/* Bus cycles as timed pin changes, sent through a transport. */
#ifndef BUS_BUS_H
#define BUS_BUS_H

#include "bus/cycles.h"
#include "bus/mpsse.h"
#include "bus/wiring.h"

struct bus_totals {
    uint64_t cycles, ns, bytes;
};

/* Set the first group, call bus_start(), and end with bus_free(). */
struct bus {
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
bool bus_start(struct bus *bus, lcdkit_error *err);
/* Pulses RES, if that is wired. */
bool bus_reset_panel(struct bus *bus, lcdkit_error *err);
/* Takes note that the data lines of the wiring have moved. */
void bus_rewire(struct bus *bus);
/* Runs the cycles and fills in their replies. With no reads, that is one write to the transport. */
bool bus_run(struct bus *bus, struct cycles *cycles, lcdkit_error *err);
/* Starts or stops the 2 kHz clock on CL, if that is wired. It runs only while commands do. */
void bus_set_clock(struct bus *bus, bool running);
/* Sends this much idle time. */
bool bus_idle(struct bus *bus, int32_t ms, lcdkit_error *err);
/* Waits until the adapter has run all that was sent. */
bool bus_drain(struct bus *bus, lcdkit_error *err);
/* Times long bursts, with the strobes idle, to find what one GPIO command takes. */
bool bus_measure_command(struct bus *bus, double *ns, lcdkit_error *err);
void bus_free(struct bus *bus);

#endif
