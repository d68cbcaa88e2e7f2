#include "sim/port.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

static const int64_t long_ago = -1000000000;

void violations_add(struct violations *violations, int64_t now, const char *format, ...)
{
    if (violations->count++ > 0)
        return;
    const size_t used =
        (size_t)snprintf(violations->first, sizeof violations->first, "at %" PRId64 " ns, ", now);
    va_list args;
    va_start(args, format);
    vsnprintf(violations->first + used, sizeof violations->first - used, format, args);
    va_end(args);
}

static void require(const struct port *port, const char *rule, int64_t now, int64_t since,
                    int32_t least)
{
    if (port->judged && now - since < least)
        violations_add(port->violations, now, "the %s time was %" PRId64 " ns and must be %d", rule,
                       now - since, least);
}

/* An SED1520 takes the level of RES as the choice of bus: low makes E /RD and R/W /WR. */
static bool in_80_mode(const struct port *port, struct port_pins pins)
{
    return port->model->limits.write_pulse_80 && !pins.res;
}

/*
 * On the other chips a low RES holds the registers that a reset sets. No datasheet says whether RAM
 * can be reached meanwhile. Here it can, since that hides the fault best.
 */
static void keep_in_reset(struct port *port)
{
    if (port->has_reset && !port->pins.res && !in_80_mode(port, port->pins))
        port->model->reset_edge(port->chip);
}

static bool is_strobed(const struct port *port, struct port_pins pins)
{
    return pins.selected && (in_80_mode(port, pins) ? !pins.e || !pins.rw : pins.e);
}

static bool is_read(const struct port *port, struct port_pins pins)
{
    return in_80_mode(port, pins) ? !pins.e : pins.rw;
}

/* Whether the chip is free for the cycle under way; reading the status always is. */
static bool check_ready(const struct port *port, int64_t now)
{
    const int64_t moment = port->model->busy_until_end ? now : port->began;
    if (moment >= port->busy_until || (port->reading && port->pins.rs == port->model->status_rs))
        return true;
    if (port->judged)
        violations_add(port->violations, now, "the controller was still busy for %" PRId64 " ns",
                       port->busy_until - moment);
    return false;
}

static void begin_cycle(struct port *port, struct port_pins pins, int64_t now)
{
    const struct model_limits *limits = &port->model->limits;
    port->judged = pins.settled && port->pins.settled;
    require(port, "address set-up", now, port->address_changed, limits->address_setup);
    require(port, "cycle", now, port->began, limits->cycle);
    require(port, "strobe rest", now, port->ended, limits->rest);
    port->active = true;
    port->reading = is_read(port, pins);
    port->began = now;
    if (port->reading)
        port->output = port->model->read(port->chip, pins.rs, now < port->busy_until);
}

/* The chip takes the levels from before the edge. */
static void end_cycle(struct port *port, int64_t now)
{
    const struct model_limits *limits = &port->model->limits;
    const int32_t pulse = in_80_mode(port, port->pins) ? limits->write_pulse_80
                          : port->reading              ? limits->read_pulse
                                                       : limits->write_pulse;
    require(port, "strobe pulse", now, port->began, pulse);
    if (!port->reading)
        require(port, "data set-up", now, port->data_changed, limits->data_setup);
    if (check_ready(port, now)) {
        const int64_t busy = port->reading
                                 ? port->model->end_read(port->chip, port->pins.rs)
                                 : port->model->write(port->chip, port->pins.rs, port->pins.data);
        port->busy_until = busy ? now + busy : port->busy_until;
    }
    keep_in_reset(port);
    port->active = false;
    port->wrote = !port->reading;
    port->ended = now;
}

void port_power_on(struct port *port, struct port_pins pins, uint64_t *seed)
{
    port->pins = pins;
    port->began = port->ended = port->address_changed = port->data_changed = long_ago;
    port->busy_until = port->model->power_on(port->chip, seed);
    keep_in_reset(port);
}

void port_change(struct port *port, struct port_pins pins, int64_t now)
{
    const struct port_pins before = port->pins;
    const int32_t hold = port->model->limits.hold;
    port->judged &= pins.settled;
    if (port->has_reset && pins.res != before.res) {
        port->busy_until = now + port->model->reset_edge(port->chip);
        port->active = port->judged = false;
        port->pins = pins;
        return;
    }
    if (port->active && !is_strobed(port, pins))
        end_cycle(port, now);
    if (pins.rs != before.rs || pins.selected != before.selected ||
        (pins.rw != before.rw && !in_80_mode(port, pins))) {
        if (port->active && port->judged)
            violations_add(
                port->violations, now,
                "RS or R/W changed during a strobe, so the address hold time was broken");
        require(port, "address hold", now, port->ended, hold);
        port->address_changed = now;
    }
    if (pins.data != before.data) {
        if (port->wrote)
            require(port, "data hold", now, port->ended, hold);
        port->data_changed = now;
    }
    if (!port->active && is_strobed(port, pins) && !is_strobed(port, before))
        begin_cycle(port, pins, now);
    port->pins = pins;
}

bool port_drives_bus(const struct port *port)
{
    return port->active && port->reading;
}

void port_check_sample(const struct port *port, int64_t now)
{
    if (port_drives_bus(port))
        require(port, "read access", now, port->began, port->model->limits.access);
}
