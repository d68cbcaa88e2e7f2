/* The I2C pins of one simulated chip: finds START, STOP and the bytes, and checks their timing. */
#ifndef LCDKIT_SIM_I2C_SLAVE_H
#define LCDKIT_SIM_I2C_SLAVE_H

#include "sim/port.h"

/* The least times, in nanoseconds. */
struct i2c_limits {
    int32_t cycle, low, high;
    int32_t start_setup, start_hold, stop_setup, bus_free;
    int32_t data_setup, data_hold;
};

enum i2c_state { I2C_IDLE, I2C_ADDRESS, I2C_RECEIVING, I2C_SENDING };

/* What the chip behind the pins must do after a change of the lines. */
enum i2c_event {
    I2C_NOTHING,
    I2C_ADDRESSED,     /* for writing */
    I2C_BYTE_RECEIVED, /* it is in `byte` */
    I2C_BYTE_WANTED,   /* give it to i2c_slave_send() */
};

/* It holds no pointers, so that a test can keep it in a file. */
struct i2c_slave {
    struct i2c_limits limits;
    uint8_t address;
    bool never_acknowledges; /* its output is not wired to SDA */

    enum i2c_state state;
    int32_t clocks; /* of this byte; the ninth is the acknowledgement */
    uint8_t byte;
    bool scl, sda, pulls_sda;
    int64_t rose, fell, sda_changed, started, stopped;
};

struct i2c_slave i2c_slave_new(struct i2c_limits limits, uint8_t address);
/* The levels that the rest of the bus gives the lines.  */
enum i2c_event i2c_slave_see(struct i2c_slave *slave, bool scl, bool sda, int64_t now,
                             struct violations *violations);
void i2c_slave_send(struct i2c_slave *slave, uint8_t byte);

static inline bool i2c_slave_holds_sda_low(const struct i2c_slave *slave)
{
    return slave->pulls_sda && !slave->never_acknowledges;
}

#endif
