#include "bus/parallel_link.h"

#include <math.h>

enum {
    US = 1000,
    MS = 1000 * US,
    MOST_REPLIES = 256, /* well inside the smallest reply FIFO; a full one would deadlock */
    CLOCK_HALF_PERIOD = 250 * US,
    RESET_PULSE = 20 * US,
    RESET_RECOVERY = 3 * MS,
    SETTLE = 1 * US, /* for a released line, or one that is driven against a fault */
};

static int64_t stretched(const struct parallel_link *bus, int64_t ns)
{
    return bus->link.stretch == 1 ? ns : (int64_t)ceil((double)ns * bus->link.stretch);
}

static int64_t later(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static uint16_t pin(const struct parallel_link *bus, enum signal signal)
{
    return bus->link.wiring->pins[signal];
}

/* Levels are as the module sees them. */
static void drive(struct parallel_link *bus, uint16_t pins, uint16_t high)
{
    mpsse_set(&bus->port->mpsse, pins, high ^ bus->link.wiring->inverted, pins);
}

static void release_data(struct parallel_link *bus)
{
    mpsse_set(&bus->port->mpsse, bus->data_pins, bus->port->mpsse.levels, 0);
}

/* In 80 mode, E is /RD and R/W is /WR. */
static uint16_t strobes_of(const struct parallel_link *bus, uint8_t chips, bool reading)
{
    if (bus->link.panel->mpu80)
        return pin(bus, reading ? SIGNAL_E1 : SIGNAL_RW);
    if (bus->link.panel->shares_strobe)
        return pin(bus, SIGNAL_E1);
    return (chips & 1 ? pin(bus, SIGNAL_E1) : 0) | (chips & 2 ? pin(bus, SIGNAL_E2) : 0);
}

static void set_strobes(struct parallel_link *bus, uint16_t strobes, bool active)
{
    drive(bus, strobes, active != bus->link.panel->mpu80 ? strobes : 0);
}

static void set_address(struct parallel_link *bus, uint8_t chips, bool rs, bool reading)
{
    const uint16_t rw = bus->link.panel->mpu80 ? 0 : pin(bus, SIGNAL_RW);
    const uint16_t high = (rs ? pin(bus, SIGNAL_RS) : 0) | (reading ? rw : 0) |
                          (chips & 1 ? 0 : pin(bus, SIGNAL_CS1)) |
                          (chips & 2 ? 0 : pin(bus, SIGNAL_CS2));
    drive(bus, pin(bus, SIGNAL_RS) | rw | pin(bus, SIGNAL_CS1) | pin(bus, SIGNAL_CS2), high);
}

static void wait_until_ready(struct parallel_link *bus)
{
    mpsse_hold_until(&bus->port->mpsse, bus->strobe_ended + stretched(bus, bus->timing.hold));
    mpsse_delay_until(&bus->port->mpsse, bus->busy_until);
}

static void begin_strobe(struct parallel_link *bus, uint16_t strobes)
{
    const struct bus_timing *timing = &bus->timing;
    const int64_t rested = later(bus->strobe_began + stretched(bus, timing->cycle),
                                 bus->strobe_ended + stretched(bus, timing->rest));
    mpsse_hold_until(&bus->port->mpsse,
                     later(rested, bus->port->mpsse.now + stretched(bus, timing->address_setup)));
    set_strobes(bus, strobes, true);
    bus->strobe_began = bus->port->mpsse.now;
}

static void end_strobe(struct parallel_link *bus, uint16_t strobes)
{
    mpsse_hold_until(&bus->port->mpsse,
                     bus->strobe_began +
                         stretched(bus, max32(bus->timing.pulse, bus->timing.data_setup)));
    set_strobes(bus, strobes, false);
    bus->strobe_ended = bus->port->mpsse.now;
    bus->link.totals.cycles++;
}

static void add_write(struct parallel_link *bus, const struct cycle *cycle)
{
    const uint16_t strobes = strobes_of(bus, cycle->chips, false);
    set_address(bus, cycle->chips, cycle->rs, false);
    drive(bus, bus->data_pins, bus->data_levels[cycle->value]);
    begin_strobe(bus, strobes);
    end_strobe(bus, strobes);
}

/* It ends with the data lines driven again: a delay with ADBUS0 as an input is untried. */
static size_t add_read(struct parallel_link *bus, const struct cycle *cycle)
{
    const uint16_t strobes = cycle->kind == CYCLE_READ ? strobes_of(bus, cycle->chips, true) : 0;
    /* A line takes up to 6 us to float high, and until then it would echo the last write. */
    mpsse_set(&bus->port->mpsse, bus->data_pins, bus->data_pins, bus->data_pins);
    release_data(bus);
    set_address(bus, cycle->chips, cycle->rs, true);
    mpsse_hold_until(&bus->port->mpsse, bus->port->mpsse.now + stretched(bus, SETTLE));
    begin_strobe(bus, strobes);
    const size_t replies =
        mpsse_sample(&bus->port->mpsse, bus->data_pins,
                     bus->strobe_began + stretched(bus, bus->timing.read_access));
    end_strobe(bus, strobes);
    mpsse_hold_until(&bus->port->mpsse,
                     bus->strobe_ended + stretched(bus, bus->timing.read_access));
    set_address(bus, cycle->chips, cycle->rs, false);
    drive(bus, bus->data_pins, bus->data_pins);
    return replies;
}

static size_t add_sense(struct parallel_link *bus, const struct cycle *cycle)
{
    drive(bus, bus->data_pins, bus->data_levels[cycle->value]);
    return mpsse_sample(&bus->port->mpsse, bus->data_pins,
                        bus->port->mpsse.now + stretched(bus, SETTLE));
}

static size_t add_cycle(struct parallel_link *bus, const struct cycle *cycle)
{
    size_t replies = 0;
    wait_until_ready(bus);
    if (cycle->kind == CYCLE_WRITE)
        add_write(bus, cycle);
    else if (cycle->kind == CYCLE_READ || cycle->kind == CYCLE_LISTEN)
        replies = add_read(bus, cycle);
    else if (cycle->kind == CYCLE_SENSE)
        replies = add_sense(bus, cycle);
    if (cycle->busy_us)
        bus->busy_until = bus->port->mpsse.now + stretched(bus, (int64_t)cycle->busy_us * US);
    return replies;
}

static void store_replies(const struct parallel_link *bus, struct cycle *cycle,
                          const struct cycle *end, const uint8_t *replies)
{
    for (; cycle < end; cycle++) {
        if (cycle->kind == CYCLE_WRITE || cycle->kind == CYCLE_WAIT)
            continue;
        const uint16_t high = mpsse_sampled(bus->data_pins, &replies) ^ bus->link.wiring->inverted;
        cycle->reply = 0;
        for (int32_t bit = 0; bit < 8; bit++)
            cycle->reply |= (uint8_t)(high & pin(bus, (enum signal)bit) ? 1 << bit : 0);
    }
}

/* With no reads, that is one write to the transport. */
static bool run(struct link *link, struct cycles *cycles, lcdkit_error *err)
{
    struct parallel_link *bus = (struct parallel_link *)link;
    if (!buffer_ok(&cycles->memory, err))
        return false;
    for (size_t next = 0; next < cycles_count(cycles);) {
        const size_t first = next;
        size_t awaited = 0;
        while (next < cycles_count(cycles) && awaited + 2 <= MOST_REPLIES)
            awaited += add_cycle(bus, cycles_at(cycles, next++));
        wait_until_ready(bus);
        uint8_t replies[MOST_REPLIES];
        if (!mpsse_port_send(bus->port, replies, awaited, err))
            return false;
        store_replies(bus, cycles_at(cycles, first), cycles_at(cycles, next), replies);
    }
    return true;
}

/*
 * A strobe may be active: it floats high after a reset, and a killed run stops anywhere. So the
 * first change only ends the strobes, with every other line as it was found. If that was a read,
 * the panel is driving the data lines until then.
 */
static void take_over(struct parallel_link *bus, uint16_t found)
{
    struct mpsse *mpsse = &bus->port->mpsse;
    const uint16_t strobes = strobes_of(bus, 3, true) | strobes_of(bus, 3, false);
    const uint16_t seen = found ^ bus->link.wiring->inverted;
    const bool reading =
        bus->link.panel->mpu80 ? !(seen & pin(bus, SIGNAL_E1)) : seen & pin(bus, SIGNAL_RW);
    mpsse->levels = found;
    mpsse->outputs =
        wiring_pins(bus->link.wiring, UINT32_MAX) & (reading ? ~bus->data_pins : UINT16_MAX);
    set_strobes(bus, strobes, false);
    bus->strobe_began = bus->strobe_ended = mpsse->now;
    mpsse_hold_until(mpsse, mpsse->now + stretched(bus, SETTLE));
    set_address(bus, 0, false, false);
}

/* On an SED1520 the level of RES picks the bus, so during the pulse an idle E can mean "read". */
static void reset_panel(struct parallel_link *bus, bool pulse)
{
    const uint16_t res = pin(bus, SIGNAL_RES), running = bus->link.panel->mpu80 ? 0 : res;
    if (res && pulse) {
        release_data(bus);
        drive(bus, res, res ^ running);
        mpsse_hold_until(&bus->port->mpsse, bus->port->mpsse.now + stretched(bus, RESET_PULSE));
    }
    drive(bus, res, running);
    mpsse_hold_until(&bus->port->mpsse, bus->port->mpsse.now + stretched(bus, SETTLE));
    drive(bus, bus->data_pins, 0);
    /* Also with no pulse: taking over may have completed a stray command. */
    bus->busy_until = bus->port->mpsse.now + stretched(bus, RESET_RECOVERY);
    wait_until_ready(bus);
}

/* Turns one control line over, and notes whether the adapter's own pin has followed. */
static bool turn_control(struct parallel_link *bus, enum signal signal, struct stuck_lines *stuck,
                         lcdkit_error *err)
{
    struct mpsse *mpsse = &bus->port->mpsse;
    const uint16_t own = pin(bus, signal);
    uint16_t found;
    mpsse_set(mpsse, own, (uint16_t)~mpsse->levels, own);
    mpsse_hold_until(mpsse, mpsse->now + stretched(bus, RESET_PULSE));
    if (!mpsse_port_read_pins(bus->port, &found, err))
        return false;
    if ((found ^ mpsse->levels) & own)
        *(found & own ? &stuck->high : &stuck->low) |= SIGNAL_BIT(signal);
    return true;
}

/* A strobe meanwhile reaches no chip if it is shared, and otherwise only reads the status. */
bool parallel_test_controls(struct parallel_link *bus, struct stuck_lines *stuck, lcdkit_error *err)
{
    *stuck = (struct stuck_lines){0};
    wait_until_ready(bus);
    release_data(bus);
    set_address(bus, 0, false, !bus->link.panel->shares_strobe);
    for (enum signal signal = SIGNAL_RS; signal < SIGNAL_CL; signal++)
        for (int32_t turn = 0; pin(bus, signal) && turn < 2; turn++)
            if (!turn_control(bus, signal, stuck, err))
                return false;
    set_address(bus, 0, false, false);
    reset_panel(bus, false);
    return mpsse_port_send(bus->port, NULL, 0, err);
}

void parallel_rewire(struct parallel_link *bus)
{
    bus->data_pins = wiring_pins(bus->link.wiring, 0xFF);
    for (uint32_t value = 0; value < COUNT_OF(bus->data_levels); value++)
        bus->data_levels[value] = wiring_pins(bus->link.wiring, value);
}

/* It resets the panel if the adapter had to be reset. */
static bool start(struct link *link, lcdkit_error *err)
{
    struct parallel_link *bus = (struct parallel_link *)link;
    parallel_rewire(bus);
    uint16_t found;
    const bool only_data = (wiring_pins(link->wiring, ~0xFFU) & 0xFF) == 0;
    if (!mpsse_port_start(bus->port, only_data, err) ||
        !mpsse_port_read_pins(bus->port, &found, err))
        return false;
    bus->port->mpsse.wave_half_period = CLOCK_HALF_PERIOD;
    take_over(bus, found);
    reset_panel(bus, bus->port->was_cold || bus->always_resets);
    return mpsse_port_send(bus->port, NULL, 0, err);
}

/* The 2 kHz clock on CL, if that is wired. It runs only while commands do. */
static void set_showing(struct link *link, bool is_showing)
{
    struct parallel_link *bus = (struct parallel_link *)link;
    bus->port->mpsse.wave_pin = is_showing ? pin(bus, SIGNAL_CL) : 0;
}

static bool drain(struct link *link, lcdkit_error *err)
{
    uint16_t levels;
    return mpsse_port_read_pins(((struct parallel_link *)link)->port, &levels, err);
}

static bool check(struct link *link, bool asks_panel, lcdkit_error *err)
{
    (void)asks_panel;
    struct transport *transport = ((struct parallel_link *)link)->port->transport;
    return transport->check(transport, err);
}

static bool idle(struct link *link, int32_t ms, lcdkit_error *err)
{
    struct parallel_link *bus = (struct parallel_link *)link;
    mpsse_delay_until(&bus->port->mpsse, bus->port->mpsse.now + (int64_t)ms * MS);
    return mpsse_port_send(bus->port, NULL, 0, err);
}

const struct link_type parallel_link_type = {start, run, set_showing, drain, check, idle};

/* The commands queue up behind a delay, so that the chip runs them at its own pace and not USB's.
 */
static bool time_bursts(struct parallel_link *bus, int64_t commands, int64_t *counted,
                        int64_t *taken, lcdkit_error *err)
{
    enum { BURSTS = 1000, DELAY = 150 * US };
    struct mpsse *mpsse = &bus->port->mpsse;
    if (!drain(&bus->link, err))
        return false;
    const int64_t before = mpsse->now;
    for (int32_t i = 0; i < BURSTS; i++) {
        mpsse_delay_until(mpsse, mpsse->now + DELAY);
        mpsse_hold_until(mpsse, mpsse->now + commands * mpsse_command_ns(mpsse));
    }
    *counted = mpsse->now - before;
    const int64_t began = bus->port->transport->now(bus->port->transport);
    const bool ok = drain(&bus->link, err);
    const int64_t took = bus->port->transport->now(bus->port->transport) - began;
    *taken = took < *taken ? took : *taken;
    return ok;
}

bool parallel_measure_command(struct parallel_link *bus, double *ns, lcdkit_error *err)
{
    enum { TRIES = 3 };
    const int64_t fit_in_fifo = bus->port->transport->adapter->high_speed ? 128 : 24;
    int64_t counted[2], taken[2] = {INT64_MAX, INT64_MAX};
    for (int32_t i = 0; i < 2 * TRIES; i++)
        if (!time_bursts(bus, i % 2 * fit_in_fifo, &counted[i % 2], &taken[i % 2], err))
            return false;
    *ns = (double)mpsse_command_ns(&bus->port->mpsse) * (double)(taken[1] - taken[0]) /
          (double)(counted[1] - counted[0]);
    return true;
}
