/* Messages on an I2C bus, and the masters that send them: an adapter, or the kernel. */
#ifndef LCDKIT_BUS_I2C_MASTER_H
#define LCDKIT_BUS_I2C_MASTER_H

#include "bus/mpsse_port.h"

/* One START, an address, bytes in one direction, and a STOP. */
struct i2c_message {
    size_t first, size; /* of its bytes, among those of the batch */
    int32_t wait_us;    /* after it. With no bytes, it is only this wait */
    bool is_read;
    bool has_control_byte; /* if it is cut into several, each must begin with its first byte */
    bool is_refused;       /* set by the master: some byte was not acknowledged */
};

/* Starts zeroed. Like a buffer, it is checked for failure once, before it is sent. */
struct i2c_batch {
    uint8_t address;
    struct buffer messages, bytes; /* a read fills in its bytes */
};

static inline size_t i2c_message_count(const struct i2c_batch *batch)
{
    return batch->messages.size / sizeof(struct i2c_message);
}

static inline struct i2c_message *i2c_message_at(const struct i2c_batch *batch, size_t index)
{
    return (struct i2c_message *)(void *)batch->messages.data + index;
}

/* What a device needs of the bus. */
struct i2c_needs {
    bool is_slow; /* at most 100 kHz, and not 400 */
    bool ignores_acks;
    double stretch; /* of every time */
};

/* Each implementation keeps this as the first member of its own state. */
struct i2c_master {
    struct i2c_needs needs;
    struct bus_totals *totals;
    bool stretches_clock; /* otherwise the clock is not ours to set */
    bool can_ignore_acks; /* known once it has started */

    /* Opens the adapter, and leaves both lines released. */
    bool (*start)(struct i2c_master *master, lcdkit_error *err);
    /* Frees a bus that was left in the middle of a byte. A fault of the wires is a mismatch. */
    bool (*clear_bus)(struct i2c_master *master, lcdkit_error *err);
    /* Whether a driver of the kernel holds the address, so that it must be left alone. */
    bool (*is_held)(struct i2c_master *master, uint8_t address);
    /* Returns when all is sent. After a message that is refused, the rest may be dropped. */
    bool (*send)(struct i2c_master *master, struct i2c_batch *batch, lcdkit_error *err);
    /* Fails if the adapter has gone. Sends nothing. */
    bool (*check)(struct i2c_master *master, lcdkit_error *err);
};

/* On an FTDI adapter. SCL is ADBUS0, and SDA is ADBUS1 joined to ADBUS2. */
struct i2c_mpsse {
    struct i2c_master master;
    struct mpsse_port *port;
    int64_t phase_ns;   /* a bit has three: set-up, clock high and hold */
    int64_t idle_until; /* the next START may not come before this */
};

/* The caller then sets the master's needs and totals. It holds nothing that must be freed. */
struct i2c_mpsse i2c_mpsse_on(struct mpsse_port *port);

/* On a bus of Linux, /dev/i2c-N, which may offer only SMBus. End with i2c_dev_close(). */
struct i2c_dev {
    struct i2c_master master;
    const char *path; /* borrowed */
    int file;         /* or -1 */
    uint64_t functions;
    size_t longest_write;      /* in one message */
    bool times_out_if_refused; /* its driver reports a missing acknowledgement as ETIMEDOUT */
};

/* The caller then sets the master's needs and totals. The file is not opened until start(). */
struct i2c_dev i2c_dev_on(const char *path);
void i2c_dev_close(struct i2c_dev *bus);
/* Appends a line for each bus that Linux has. It opens none. */
void i2c_dev_list(struct buffer *out);

#endif
