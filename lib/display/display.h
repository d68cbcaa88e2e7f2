/* What lcdkit_display holds, and what the files of this folder share. */
#ifndef DISPLAY_DISPLAY_H
#define DISPLAY_DISPLAY_H

#include <lcdkit/push.h>

#include "bus/i2c_dev.h"
#include "bus/i2c_link.h"
#include "bus/i2c_mpsse.h"
#include "bus/parallel_link.h"
#include "convert/asset.h"
#include "driver/driver.h"
#include "sim/sim_transport.h"

struct lcdkit_display {
    lcdkit_options *options;
    struct run_facts facts;
    struct wiring wiring;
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
    int64_t started_at, checked_at, clock_fed_until;
    uint64_t frames;
    struct bus_totals frame_totals, start_totals;
};

/* The options' panel, or NULL and a usage error if there is none or it has no driver. */
const struct panel *require_driven_panel(const lcdkit_options *options, lcdkit_error *err);
/* Runs the display's cycles, which stay for their replies, and adds what they cost to `totals`. */
bool display_run(lcdkit_display *display, struct bus_totals *totals, lcdkit_error *err);
/* Sets the registers and starts the clock, and forgets what RAM holds. */
bool display_start(lcdkit_display *display, lcdkit_error *err);
/* Pulses RES, on the parallel bus. */
bool display_reset(lcdkit_display *display, lcdkit_error *err);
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
/* As lcdkit_display_diagnose(). */
bool diagnose_i2c(lcdkit_display *display, lcdkit_error *err);

static inline bool cycle_differs(const struct cycle *cycle)
{
    return (cycle->reply ^ cycle->value) & cycle->checked;
}

#endif
