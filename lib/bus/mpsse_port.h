/* MPSSE commands on their way to an adapter, and what they have cost. */
#ifndef LCDKIT_BUS_MPSSE_PORT_H
#define LCDKIT_BUS_MPSSE_PORT_H

#include "bus/link.h"
#include "bus/mpsse.h"

/* Set the first group. The transport belongs to the caller. End with mpsse_port_free(). */
struct mpsse_port {
    struct transport *transport;
    struct bus_totals *totals;
    void (*tap)(void *context, const uint8_t *commands, size_t size); /* sees all that is sent */
    void *tap_context;

    struct mpsse mpsse;
    int64_t sent_until;
    bool was_cold; /* the adapter had to be reset */
};

/* Brings the engine into step and queues its modes. ADBUS may float if it has `only_data`. */
bool mpsse_port_start(struct mpsse_port *port, bool only_data, lcdkit_error *err);
/* Sends what is queued in one write, and then reads `count` replies. */
bool mpsse_port_send(struct mpsse_port *port, uint8_t *replies, size_t count, lcdkit_error *err);
/* The same, with the levels of all pins as the reply. So it also waits for the adapter. */
bool mpsse_port_read_pins(struct mpsse_port *port, uint16_t *levels, lcdkit_error *err);
void mpsse_port_free(struct mpsse_port *port);

#endif
