/* The simulator as a transport: it gets the very bytes that libftdi would. */
#ifndef SIM_SIM_TRANSPORT_H
#define SIM_SIM_TRANSPORT_H

#include "sim/engine.h"

struct sim_transport {
    struct transport transport;
    struct engine engine;
    int64_t transfers;
};

/* NULL on failure. Its close() frees it. */
struct sim_transport *sim_transport_new(const struct panel *panel, const struct wiring *wiring,
                                        const struct sim_settings *settings, lcdkit_error *err);
/* Judges the state that the pins are left in for good. */
bool sim_transport_finish(struct sim_transport *sim, lcdkit_error *err);

#endif
