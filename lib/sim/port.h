/* The bus pins of one simulated chip: finds its cycles, checks their timing, and runs its model. */
#ifndef SIM_PORT_H
#define SIM_PORT_H

#include "sim/model.h"

/* The rules that have been broken. Starts zeroed. */
struct violations {
    size_t count;
    char first[200];
};

void violations_add(struct violations *violations, int64_t now, const char *format, ...)
    PRINTF_LIKE(3);

/* The levels at one chip's pins. */
struct port_pins {
    bool e, rw, rs, selected, res;
    uint8_t data;
    bool settled; /* the adapter drives the strobes; floating ones are nobody's fault */
};

/* Set the first group, then call port_power_on(). */
struct port {
    const struct model *model;
    void *chip;
    struct violations *violations;
    bool has_reset;

    struct port_pins pins;
    bool active, reading, judged; /* of the cycle under way */
    bool wrote;                   /* the last cycle was a write */
    uint8_t output;
    int64_t began, ended, address_changed, data_changed, busy_until;
};

void port_power_on(struct port *port, struct port_pins pins, uint64_t *seed);
void port_change(struct port *port, struct port_pins pins, int64_t now);
bool port_drives_bus(const struct port *port);
/* Checks that the chip has had time to put its byte on the bus. */
void port_check_sample(const struct port *port, int64_t now);

#endif
