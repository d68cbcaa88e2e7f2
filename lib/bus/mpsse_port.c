#include "bus/mpsse_port.h"

enum { MS = 1000000 };

bool mpsse_port_start(struct mpsse_port *port, bool only_data, lcdkit_error *err)
{
    mpsse_port_free(port);
    port->mpsse = (struct mpsse){.adapter = port->transport->adapter};
    port->sent_until = 0;
    if (!port->transport->start(port->transport, only_data, &port->was_cold, err))
        return false;
    mpsse_configure(&port->mpsse);
    return true;
}

bool mpsse_port_send(struct mpsse_port *port, uint8_t *replies, size_t count, lcdkit_error *err)
{
    struct buffer *commands = &port->mpsse.commands;
    if (count)
        mpsse_send_replies(&port->mpsse);
    if (!buffer_ok(commands, err))
        return false;
    if (commands->size == 0)
        return true;
    const int64_t ns = port->mpsse.now - port->sent_until;
    port->sent_until = port->mpsse.now;
    port->totals->ns += (uint64_t)ns;
    port->totals->bytes += commands->size;
    if (port->tap)
        port->tap(port->tap_context, commands->data, commands->size);
    const bool ok = port->transport->write(port->transport, commands->data, commands->size,
                                           (int32_t)(ns / MS) + 1, err);
    buffer_truncate(commands, 0);
    return ok && (count == 0 || port->transport->read(port->transport, replies, count, err));
}

bool mpsse_port_read_pins(struct mpsse_port *port, uint16_t *levels, lcdkit_error *err)
{
    const uint16_t pins = port->transport->adapter->pins;
    uint8_t replies[2] = {0};
    const uint8_t *reply = replies;
    const bool ok =
        mpsse_port_send(port, replies, mpsse_sample(&port->mpsse, pins, port->mpsse.now), err);
    *levels = mpsse_sampled(pins, &reply);
    return ok;
}

void mpsse_port_free(struct mpsse_port *port)
{
    buffer_free(&port->mpsse.commands);
}
