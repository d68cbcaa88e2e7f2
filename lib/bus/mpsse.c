#include "bus/mpsse.h"

#include <string.h>

enum opcode {
    SHIFT_BYTES = 0x11,
    SHIFT_BITS = 0x13,
    READ_BYTES = 0x20,
    READ_BITS = 0x22,
    SET_LOW = 0x80,
    GET_LOW = 0x81,
    SET_HIGH = 0x82,
    GET_HIGH = 0x83,
    LOOPBACK_OFF = 0x85,
    SET_DIVISOR = 0x86,
    SEND_NOW = 0x87,
    BASE_60_MHZ = 0x8A,
    THREE_PHASE_ON = 0x8C,
    THREE_PHASE_OFF = 0x8D,
    CLOCK_BITS = 0x8E,
    CLOCK_BYTES = 0x8F,
    ADAPTIVE_OFF = 0x97,
    SET_OPEN_DRAIN = 0x9E,
};

enum { LOW_PINS = 0x00FF, HIGH_PINS = 0xFF00, TCK = 0x0001, TDI = 0x0002 };
enum { CLOCK_NS = 1000, MOST_CLOCKS = 8 * 65536, SMALLEST_PACKET = 64 };

int64_t mpsse_command_ns(const struct mpsse *mpsse)
{
    return mpsse->adapter->high_speed ? 50 : 250;
}

/* A killed run stops between two USB packets, so no command may lie across them. */
static void add_whole(struct mpsse *mpsse, const uint8_t *command, size_t size)
{
    while (!mpsse->commands.failed &&
           mpsse->commands.size % SMALLEST_PACKET + size > SMALLEST_PACKET)
        buffer_byte(&mpsse->commands, LOOPBACK_OFF);
    buffer_add(&mpsse->commands, command, size);
}

static void add_command(struct mpsse *mpsse, enum opcode opcode, int32_t first, int32_t second)
{
    const uint8_t bytes[] = {(uint8_t)opcode, (uint8_t)first, (uint8_t)second};
    add_whole(mpsse, bytes, sizeof bytes);
}

bool mpsse_has_open_drain(const struct mpsse *mpsse)
{
    return mpsse->adapter->high_speed && mpsse->adapter->channels == 1;
}

void mpsse_configure(struct mpsse *mpsse)
{
    static const uint8_t high_speed_modes[] = {BASE_60_MHZ, THREE_PHASE_OFF, ADAPTIVE_OFF};
    const struct adapter *adapter = mpsse->adapter;
    buffer_add(&mpsse->commands, high_speed_modes,
               adapter->high_speed ? sizeof high_speed_modes : 0);
    /* An I2C program may have left pins open-drain. */
    if (mpsse_has_open_drain(mpsse))
        add_command(mpsse, SET_OPEN_DRAIN, 0, 0);
    buffer_byte(&mpsse->commands, LOOPBACK_OFF);
    /* 1 MHz = base / (2 x (1 + divisor)) */
    add_command(mpsse, SET_DIVISOR, adapter->high_speed ? 29 : 5, 0);
    mpsse->unknown = adapter->pins;
}

static void send_pins(struct mpsse *mpsse, uint16_t half)
{
    const int32_t shift = half == HIGH_PINS ? 8 : 0;
    add_command(mpsse, shift ? SET_HIGH : SET_LOW, mpsse->levels >> shift, mpsse->outputs >> shift);
    mpsse->unknown &= (uint16_t)~half;
    mpsse->now += mpsse_command_ns(mpsse);
}

void mpsse_set(struct mpsse *mpsse, uint16_t mask, uint16_t levels, uint16_t outputs)
{
    const int32_t changed =
        ((mpsse->levels ^ levels) | (mpsse->outputs ^ outputs) | mpsse->unknown) & mask;
    mpsse->levels ^= (mpsse->levels ^ levels) & mask;
    mpsse->outputs ^= (mpsse->outputs ^ outputs) & mask;
    if (changed & HIGH_PINS)
        send_pins(mpsse, HIGH_PINS);
    if (changed & LOW_PINS)
        send_pins(mpsse, LOW_PINS);
}

static void keep_wave(struct mpsse *mpsse)
{
    if (!mpsse->wave_pin || mpsse->now < mpsse->wave_edge)
        return;
    mpsse_set(mpsse, mpsse->wave_pin, (uint16_t)~mpsse->levels, mpsse->wave_pin);
    mpsse->wave_edge = mpsse->now + mpsse->wave_half_period;
}

/* Sends the last command for the pins again, as often as `time` and its USB packet allow. */
static void repeat_pins(struct mpsse *mpsse, int64_t time)
{
    const int64_t command_ns = mpsse_command_ns(mpsse);
    const size_t room = (SMALLEST_PACKET - mpsse->commands.size % SMALLEST_PACKET) / 3;
    const size_t count = min_size(room, (size_t)((time - 1 - mpsse->now) / command_ns));
    uint8_t *added = buffer_extend(&mpsse->commands, 3 * count);
    for (size_t i = 0; added && i < count; i++)
        memcpy(added + 3 * i, added - 3, 3);
    mpsse->now += (int64_t)count * command_ns;
}

void mpsse_hold_until(struct mpsse *mpsse, int64_t time)
{
    for (keep_wave(mpsse); mpsse->now + mpsse_command_ns(mpsse) < time; keep_wave(mpsse)) {
        send_pins(mpsse, LOW_PINS);
        if (!mpsse->wave_pin)
            repeat_pins(mpsse, time);
    }
}

/* The FT2232D has no command that only clocks, so it shifts zeros out. */
static void add_clocks(struct mpsse *mpsse, int32_t clocks)
{
    const bool shifts = !mpsse->adapter->high_speed;
    const int32_t bytes = clocks / 8, bits = clocks % 8;
    if (bytes) {
        add_command(mpsse, shifts ? SHIFT_BYTES : CLOCK_BYTES, bytes - 1, (bytes - 1) >> 8);
        buffer_extend(&mpsse->commands, shifts ? (size_t)bytes : 0);
    }
    if (bits) {
        const uint8_t command[] = {shifts ? SHIFT_BITS : CLOCK_BITS, (uint8_t)(bits - 1), 0};
        add_whole(mpsse, command, shifts ? 3 : 2);
    }
}

void mpsse_delay_until(struct mpsse *mpsse, int64_t time)
{
    const uint16_t moved = mpsse->adapter->high_speed ? TCK : TCK | TDI;
    const uint16_t levels = mpsse->levels;
    if (mpsse->now >= time)
        return;
    mpsse->unknown |= moved;
    mpsse_set(mpsse, moved, 0, moved);
    for (keep_wave(mpsse); mpsse->now < time; keep_wave(mpsse)) {
        const int64_t until = mpsse->wave_pin && mpsse->wave_edge < time ? mpsse->wave_edge : time;
        /* One more than is needed: nobody has confirmed that the last clock runs its full length.
         */
        const int64_t wanted = (until - mpsse->now + CLOCK_NS - 1) / CLOCK_NS + 1;
        const int32_t clocks = wanted < MOST_CLOCKS ? (int32_t)wanted : MOST_CLOCKS;
        add_clocks(mpsse, clocks);
        mpsse->now += (int64_t)clocks * CLOCK_NS;
    }
    mpsse->unknown |= moved;
    mpsse_set(mpsse, moved, levels, moved);
}

size_t mpsse_sample(struct mpsse *mpsse, uint16_t pins, int64_t time)
{
    mpsse_hold_until(mpsse, time + mpsse_command_ns(mpsse));
    if (pins & LOW_PINS)
        buffer_byte(&mpsse->commands, GET_LOW);
    if (pins & HIGH_PINS)
        buffer_byte(&mpsse->commands, GET_HIGH);
    return (size_t)((pins & LOW_PINS) != 0) + ((pins & HIGH_PINS) != 0);
}

uint16_t mpsse_sampled(uint16_t pins, const uint8_t **reply)
{
    const int32_t low = pins & LOW_PINS ? *(*reply)++ : 0;
    const int32_t high = pins & HIGH_PINS ? *(*reply)++ : 0;
    return (uint16_t)(low | high << 8);
}

void mpsse_send_replies(struct mpsse *mpsse)
{
    buffer_byte(&mpsse->commands, SEND_NOW);
}

void mpsse_configure_i2c(struct mpsse *mpsse, int64_t phase_ns)
{
    enum { BASE_MHZ = 60, I2C_PINS = 0x07 };
    const int64_t ticks = (phase_ns * BASE_MHZ + 999) / 1000;
    buffer_byte(&mpsse->commands, THREE_PHASE_ON);
    add_command(mpsse, SET_OPEN_DRAIN, I2C_PINS, 0);
    add_command(mpsse, SET_DIVISOR, (int32_t)(ticks - 1), (int32_t)(ticks - 1) >> 8);
    mpsse->bit_ns = 3 * ticks * 1000 / BASE_MHZ;
}

void mpsse_write_byte(struct mpsse *mpsse, uint8_t byte)
{
    const uint8_t command[] = {SHIFT_BYTES, 0, 0, byte};
    add_whole(mpsse, command, sizeof command);
    mpsse->levels = (uint16_t)((mpsse->levels & ~TDI) | (byte & 1 ? TDI : 0));
    mpsse->now += 8 * mpsse->bit_ns;
}

void mpsse_read_byte(struct mpsse *mpsse)
{
    add_command(mpsse, READ_BYTES, 0, 0);
    mpsse->now += 8 * mpsse->bit_ns;
}

void mpsse_read_bit(struct mpsse *mpsse)
{
    const uint8_t command[] = {READ_BITS, 0};
    add_whole(mpsse, command, sizeof command);
    mpsse->now += mpsse->bit_ns;
}

/* No source says whether clocks without data have the third phase, so it is not counted. */
int64_t mpsse_clocked_byte_ns(const struct mpsse *mpsse)
{
    return 8 * mpsse->bit_ns * 2 / 3;
}

void mpsse_clock_bytes(struct mpsse *mpsse, int32_t count)
{
    add_clocks(mpsse, 8 * count);
    mpsse->now += mpsse_clocked_byte_ns(mpsse) * count;
}
