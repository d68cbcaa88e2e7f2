/*
 * Neither line is ever driven high. An FT232H has open-drain pins, so its engine shifts the bits.
 * On the other chips each bit is made by switching pins between a low output and an input.
 */
#include <math.h>

#include "bus/i2c_master.h"

enum { SCL = 0x01, SDA = 0x02, SDA_IN = 0x04 };
enum {
    FAST_PHASE_NS = 833,  /* a third of a cycle at 400 kHz */
    SLOW_PHASE_NS = 5000, /* the 4 us that a PCF8574 needs high, and 1 us for the line to rise */
    LINE_TEST_NS = 10000, /* for a line with only the adapter's own weak pull-up */
    MOST_CLEARING_CLOCKS = 9,
    MOST_REPLIES_A_STEP = 8,
    LARGEST_FIFO_BYTES = 4096,
};

static struct mpsse *engine_of(const struct i2c_mpsse *bus)
{
    return &bus->port->mpsse;
}

static void set_line(const struct i2c_mpsse *bus, uint16_t line, bool is_released)
{
    struct mpsse *mpsse = engine_of(bus);
    if (mpsse_has_open_drain(mpsse))
        mpsse_set(mpsse, line, is_released ? line : 0, line);
    else
        mpsse_set(mpsse, line, 0, is_released ? 0 : line);
}

static void hold(const struct i2c_mpsse *bus, int64_t ns)
{
    mpsse_hold_until(engine_of(bus), engine_of(bus)->now + ns);
}

/* One bit, made by hand. Returns how many replies will come. */
static size_t put_bit(const struct i2c_mpsse *bus, bool bit, bool is_sampled)
{
    set_line(bus, SDA, bit);
    hold(bus, bus->phase_ns);
    set_line(bus, SCL, true);
    hold(bus, bus->phase_ns);
    const size_t replies = is_sampled ? mpsse_sample(engine_of(bus), SDA_IN, 0) : 0;
    set_line(bus, SCL, false);
    hold(bus, bus->phase_ns);
    return replies;
}

static void put_start(const struct i2c_mpsse *bus)
{
    mpsse_hold_until(engine_of(bus), bus->idle_until);
    set_line(bus, SDA, false);
    hold(bus, bus->phase_ns);
    set_line(bus, SCL, false);
    hold(bus, bus->phase_ns);
}

static void put_stop(struct i2c_mpsse *bus)
{
    set_line(bus, SDA, false);
    hold(bus, bus->phase_ns);
    set_line(bus, SCL, true);
    hold(bus, bus->phase_ns);
    set_line(bus, SDA, true);
    bus->idle_until = engine_of(bus)->now + 2 * bus->phase_ns;
}

/* Clocks with no START before them mean nothing to a device, and cost almost no USB bytes. */
static void put_wait(struct i2c_mpsse *bus, int64_t ns)
{
    enum { MOST_BYTES = 65536 };
    struct mpsse *mpsse = engine_of(bus);
    const int64_t until = mpsse->now + ns;
    if (mpsse_has_open_drain(mpsse)) {
        mpsse_hold_until(mpsse, bus->idle_until);
        set_line(bus, SCL, false);
        hold(bus, bus->phase_ns);
        while (mpsse->now < until) {
            const int64_t bytes = (until - mpsse->now) / mpsse_clocked_byte_ns(mpsse) + 1;
            mpsse_clock_bytes(mpsse, bytes < MOST_BYTES ? (int32_t)bytes : MOST_BYTES);
        }
        hold(bus, bus->phase_ns);
        set_line(bus, SCL, true);
    }
    mpsse_hold_until(mpsse, until);
    bus->idle_until = mpsse->now + 2 * bus->phase_ns;
}

/* Where the replies that are on their way belong. */
struct awaited {
    struct destination {
        struct i2c_message *message;
        uint8_t *byte; /* NULL for the acknowledgement of a byte that was written */
    } destinations[LARGEST_FIFO_BYTES];
    size_t count;
};

static void put_write(const struct i2c_mpsse *bus, uint8_t byte, struct i2c_message *message,
                      struct awaited *awaited)
{
    struct mpsse *mpsse = engine_of(bus);
    if (mpsse_has_open_drain(mpsse)) {
        mpsse_write_byte(mpsse, byte);
        set_line(bus, SDA, true);
        mpsse_read_bit(mpsse);
    } else {
        for (int32_t bit = 7; bit >= 0; bit--)
            put_bit(bus, byte >> bit & 1, false);
        put_bit(bus, true, true);
    }
    awaited->destinations[awaited->count++] = (struct destination){message, NULL};
}

static void put_read(const struct i2c_mpsse *bus, struct destination destination, bool is_last,
                     struct awaited *awaited)
{
    struct mpsse *mpsse = engine_of(bus);
    set_line(bus, SDA, true);
    if (mpsse_has_open_drain(mpsse)) {
        mpsse_read_byte(mpsse);
        awaited->destinations[awaited->count++] = destination;
    }
    for (int32_t bit = 0; !mpsse_has_open_drain(mpsse) && bit < 8; bit++) {
        put_bit(bus, true, true);
        awaited->destinations[awaited->count++] = destination;
    }
    put_bit(bus, is_last, false);
}

static bool flush(const struct i2c_mpsse *bus, struct awaited *awaited, lcdkit_error *err)
{
    uint8_t replies[LARGEST_FIFO_BYTES];
    const bool is_shifted = mpsse_has_open_drain(engine_of(bus));
    if (!mpsse_port_send(bus->port, replies, awaited->count, err))
        return false;
    for (size_t i = 0; i < awaited->count; i++) {
        const struct destination *to = &awaited->destinations[i];
        const bool is_high = replies[i] & (is_shifted ? 1 : SDA_IN);
        if (!to->byte)
            to->message->is_refused |= is_high && !bus->master.needs.ignores_acks;
        else
            *to->byte = (uint8_t)(is_shifted ? replies[i] : *to->byte << 1 | is_high);
    }
    awaited->count = 0;
    return true;
}

/* A full FIFO would stall the adapter. SCL is low between two bytes, so the bus can wait there. */
static bool make_room(const struct i2c_mpsse *bus, struct awaited *awaited, lcdkit_error *err)
{
    const size_t room = min_size(engine_of(bus)->adapter->reply_room, LARGEST_FIFO_BYTES);
    return awaited->count + 2 * MOST_REPLIES_A_STEP < room || flush(bus, awaited, err);
}

static bool put_message(struct i2c_mpsse *bus, struct i2c_batch *batch, struct i2c_message *message,
                        struct awaited *awaited, lcdkit_error *err)
{
    put_start(bus);
    put_write(bus, (uint8_t)(batch->address << 1 | message->is_read), message, awaited);
    for (size_t i = 0; i < message->size; i++) {
        uint8_t *byte = batch->bytes.data + message->first + i;
        if (!make_room(bus, awaited, err))
            return false;
        if (message->is_read)
            put_read(bus, (struct destination){message, byte}, i + 1 == message->size, awaited);
        else
            put_write(bus, *byte, message, awaited);
    }
    put_stop(bus);
    bus->master.totals->cycles += 1 + message->size;
    return true;
}

static bool send(struct i2c_master *master, struct i2c_batch *batch, lcdkit_error *err)
{
    struct i2c_mpsse *bus = (struct i2c_mpsse *)master;
    struct awaited awaited;
    awaited.count = 0;
    for (size_t i = 0; i < i2c_message_count(batch); i++) {
        struct i2c_message *message = i2c_message_at(batch, i);
        if (message->size && !put_message(bus, batch, message, &awaited, err))
            return false;
        if (message->wait_us)
            put_wait(bus, (int64_t)message->wait_us * 1000);
    }
    return flush(bus, &awaited, err);
}

static bool start(struct i2c_master *master, lcdkit_error *err)
{
    struct i2c_mpsse *bus = (struct i2c_mpsse *)master;
    if (!mpsse_port_start(bus->port, true, err))
        return false;
    bus->phase_ns = (int64_t)ceil((master->needs.is_slow ? SLOW_PHASE_NS : FAST_PHASE_NS) *
                                  master->needs.stretch);
    bus->idle_until = 0;
    if (mpsse_has_open_drain(engine_of(bus)))
        mpsse_configure_i2c(engine_of(bus), bus->phase_ns);
    set_line(bus, SCL | SDA, true);
    return mpsse_port_send(bus->port, NULL, 0, err);
}

/* Sets a line, and reads all of them once it has settled. */
static bool try_line(const struct i2c_mpsse *bus, uint16_t line, bool is_released, uint16_t *levels,
                     lcdkit_error *err)
{
    set_line(bus, line, is_released);
    hold(bus, LINE_TEST_NS + 2 * bus->phase_ns);
    return mpsse_port_read_pins(bus->port, levels, err);
}

static bool fail_stuck(const char *line, bool is_high, lcdkit_error *err)
{
    return fail_mismatch(err, "%s is stuck %s; look for a short to %s", line,
                         is_high ? "high" : "low",
                         is_high ? "the supply" : "ground, or for a module that has no power");
}

/* SDA moves only while SCL is low, so that no device takes it for a START. */
static bool test_lines(struct i2c_mpsse *bus, lcdkit_error *err)
{
    uint16_t clock_low, both_low, released;
    if (!try_line(bus, SCL, false, &clock_low, err))
        return false;
    if (clock_low & SCL) {
        set_line(bus, SCL, true);
        return mpsse_port_send(bus->port, NULL, 0, err) && fail_stuck("SCL (d0)", true, err);
    }
    if (!try_line(bus, SDA, false, &both_low, err) || !try_line(bus, SDA, true, &released, err) ||
        !try_line(bus, SCL, true, &released, err))
        return false;
    if (both_low & SDA)
        return fail_stuck("SDA (d1)", true, err);
    if (!(clock_low & SDA))
        return fail_mismatch(err, "SDA (d1) follows SCL (d0); look for a short between the two");
    return !(both_low & SDA_IN) || bus->master.needs.ignores_acks ||
           fail_mismatch(err, "d1 is not joined to d2, so the adapter cannot read SDA; join the "
                              "two pins, or on an Adafruit FT232H turn the I2C switch on");
}

/*
 * A device that was cut off while it sent a byte holds SDA low for each 0, until it has had all its
 * clocks and no acknowledgement. One that was receiving only has to end its own acknowledgement.
 */
static bool clear_bus(struct i2c_master *master, lcdkit_error *err)
{
    struct i2c_mpsse *bus = (struct i2c_mpsse *)master;
    uint16_t levels;
    if (!try_line(bus, SCL, true, &levels, err))
        return false;
    if (!(levels & SCL))
        return fail_stuck("SCL (d0)", false, err);
    const bool may_be_busy = !(levels & SDA) || !bus->port->was_cold;
    for (int32_t i = 0; i < MOST_CLEARING_CLOCKS && !(levels & SDA); i++)
        if (!try_line(bus, SCL, false, &levels, err) || !try_line(bus, SCL, true, &levels, err))
            return false;
    if (!(levels & SDA))
        return fail_stuck("SDA (d1)", false, err);
    if (may_be_busy) {
        /* A START ends whatever a device was doing. */
        set_line(bus, SDA, false);
        hold(bus, bus->phase_ns);
        set_line(bus, SDA, true);
        hold(bus, 2 * bus->phase_ns);
    }
    return test_lines(bus, err);
}

static bool is_held(struct i2c_master *master, uint8_t address)
{
    (void)master, (void)address;
    return false;
}

static bool check(struct i2c_master *master, lcdkit_error *err)
{
    struct transport *transport = ((struct i2c_mpsse *)master)->port->transport;
    return transport->check(transport, err);
}

struct i2c_mpsse i2c_mpsse_on(struct mpsse_port *port)
{
    return (struct i2c_mpsse){{.stretches_clock = true,
                               .can_ignore_acks = true,
                               .start = start,
                               .clear_bus = clear_bus,
                               .is_held = is_held,
                               .send = send,
                               .check = check},
                              .port = port};
}
