/*
 * Pin levels and waits as MPSSE commands. Time is counted, never measured: the least that a GPIO
 * command can take, and the clocks of a delay. The real chip can only be slower.
 */
#ifndef BUS_MPSSE_H
#define BUS_MPSSE_H

#include "bus/adapter.h"
#include "core/buffer.h"

/* Set `adapter`, and free `commands` at the end. */
struct mpsse {
    const struct adapter *adapter;
    struct buffer commands;
    int64_t now; /* in nanoseconds; pins change as their command ends */
    uint16_t levels, outputs;
    uint16_t unknown; /* pins that may not be as `levels` says */

    int64_t bit_ns; /* of a shifted bit, once it is set up for I2C */

    /* A square wave that goes on through everything else, once started. */
    uint16_t wave_pin;
    int64_t wave_half_period, wave_edge;
};

/* What is counted for a GPIO command. */
int64_t mpsse_command_ns(const struct mpsse *mpsse);
/* Sets every mode, and the clock that delays count. */
void mpsse_configure(struct mpsse *mpsse);
/* Changes the pins in `mask`. Sends nothing for a byte of pins that stays as it is. */
void mpsse_set(struct mpsse *mpsse, uint16_t mask, uint16_t levels, uint16_t outputs);
/* Holds every pin still, so that the next change comes no sooner than `time`. */
void mpsse_hold_until(struct mpsse *mpsse, int64_t time);
/* Lets time pass cheaply. It toggles ADBUS0, so no strobe may be active. */
void mpsse_delay_until(struct mpsse *mpsse, int64_t time);
/* Asks, no sooner than `time`, for the bytes that hold `pins`. Returns how many will come. */
size_t mpsse_sample(struct mpsse *mpsse, uint16_t pins, int64_t time);
/* The pin levels in such a reply, which it moves past. */
uint16_t mpsse_sampled(uint16_t pins, const uint8_t **reply);
void mpsse_send_replies(struct mpsse *mpsse);

/* Only the FT232H and its HP variants can let a pin float in place of a high. */
bool mpsse_has_open_drain(const struct mpsse *mpsse);
/* For those: ADBUS0 to 2 become open-drain, and a bit takes three phases of at least this long. */
void mpsse_configure_i2c(struct mpsse *mpsse, int64_t phase_ns);
/* These clock ADBUS0, which must be low. They write on ADBUS1, and each read is one reply. */
void mpsse_write_byte(struct mpsse *mpsse, uint8_t byte);
void mpsse_read_byte(struct mpsse *mpsse);
void mpsse_read_bit(struct mpsse *mpsse);
/* The least time that mpsse_clock_bytes() takes for one byte. */
int64_t mpsse_clocked_byte_ns(const struct mpsse *mpsse);
/* Only clocks, eight times for each of `count` bytes; at most 65,536. */
void mpsse_clock_bytes(struct mpsse *mpsse, int32_t count);

#endif
