/* What lcdkit_display holds, and what the files of this folder share. */
#ifndef DISPLAY_DISPLAY_H
#define DISPLAY_DISPLAY_H

#include <lcdkit/push.h>

#include "bus/i2c_link.h"
#include "bus/parallel_link.h"
#include "convert/asset.h"
#include "driver/driver.h"
#include "hookup/hookup.h"
#include "sim/sim_transport.h"

/* What a bus can do. Code outside the files of a bus asks this row, and never which bus it has. */
struct bus {
    bool always_reads;         /* it needs no R/W wire for that */
    bool switches_by_cycles;   /* set_showing() takes effect only with the next cycles */
    uint32_t lines;            /* in a trace, beside the wired signals, as SIGNAL_BITs */
    const char *other_devices; /* advice for when no adapter is found; may be NULL */

    /* Fills in the state of its link, from `link` and the options. It opens nothing. */
    struct link *(*make_link)(lcdkit_display *display, struct link link);
    /* Releases what the link holds; it can be started again. May be NULL. */
    void (*release)(lcdkit_display *display);
    /* Takes effect with the next start. NULL if the bus has no backpacks. */
    void (*set_backlight)(lcdkit_display *display, bool is_on);
    /* Traces real hardware by what is sent. NULL if the adapter's commands are traced. */
    void (*tap)(lcdkit_display *display);
    /* Its parts of 'lcdpush wiring', of the doctor, and of the doctor's report. */
    void (*build_hookup)(struct hookup *hookup);
    void (*add_table)(const struct hookup *hookup, struct buffer *out);
    bool (*diagnose)(lcdkit_display *display, lcdkit_error *err);
    bool (*add_report)(lcdkit_display *display, struct buffer *out, lcdkit_error *err);
};

extern const struct bus parallel_bus, i2c_bus;
bool diagnose_parallel(lcdkit_display *display, lcdkit_error *err);
bool diagnose_i2c(lcdkit_display *display, lcdkit_error *err);

struct lcdkit_display {
    lcdkit_options *options;
    struct panel module; /* the panel of the options, unturned: all below the frames use this */
    struct run_facts facts;
    struct wiring wiring;
    const struct bus *bus;
    const struct driver *driver;
    struct cycles cycles;
    struct queue queue;
    struct link *link; /* one of the next two */
    struct parallel_link parallel;
    struct i2c_link i2c; /* whose master is one of the next two */
    struct i2c_mpsse i2c_mpsse;
    struct i2c_dev i2c_dev;
    struct mpsse_port port; /* its transport is NULL unless an adapter is open */
    bool is_connected;
    bool lost; /* a transfer has failed */

    struct sim_transport *sim; /* the transport, if that is the simulator */
    struct sim_settings sim_settings;
    struct engine *tracer; /* a second engine, which only moves pins for the trace */
    struct vcd trace;
    bool is_tracing;
    int64_t traced_ns; /* on a real I2C bus */

    struct ram wanted, shown;
    bool started; /* the registers are set, and `shown` is true */
    bool is_off;
    bool stays_off; /* by display_control(), so frames do not switch it on */
    int64_t started_at, checked_at, clock_fed_until;
    uint64_t frames;
    struct bus_totals frame_totals, start_totals;
};

/* Runs the display's cycles, which stay for their replies, and adds what they cost to `totals`. */
bool display_run(lcdkit_display *display, struct bus_totals *totals, lcdkit_error *err);
/* Sets the registers and starts the clock, and forgets what RAM holds. */
bool display_start(lcdkit_display *display, lcdkit_error *err);
/* Passes `ok` on. After a failed transfer the adapter is out of step, so nothing more is sent. */
bool display_unless_lost(lcdkit_display *display, bool ok, const lcdkit_error *err);
/* Fails if the adapter has been lost. */
bool display_check_connected(const lcdkit_display *display, lcdkit_error *err);
/* Brings the panel to `wanted`, starting it first if need be. */
bool display_update(lcdkit_display *display, lcdkit_error *err);
/* Reads all of RAM into the display's cycles. */
bool display_read_back(lcdkit_display *display, lcdkit_error *err);
/* Reads the status of each chip into them. */
bool display_read_status(lcdkit_display *display, lcdkit_error *err);
/* Call it once any transport has been chosen. It does nothing the second time. */
bool trace_open(lcdkit_display *display, lcdkit_error *err);
bool trace_close(lcdkit_display *display, lcdkit_error *err);

static inline bool cycle_differs(const struct cycle *cycle)
{
    return (cycle->reply ^ cycle->value) & cycle->checked;
}

#endif
