/* An I2C master on an FTDI adapter. SCL is ADBUS0, and SDA is ADBUS1 joined to ADBUS2. */
#ifndef LCDKIT_BUS_I2C_MPSSE_H
#define LCDKIT_BUS_I2C_MPSSE_H

#include "bus/i2c_master.h"
#include "bus/mpsse_port.h"

struct i2c_mpsse {
    struct i2c_master master;
    struct mpsse_port *port;
    int64_t phase_ns;   /* a bit has three: set-up, clock high and hold */
    int64_t idle_until; /* the next START may not come before this */
};

/* The caller then sets the master's needs and totals. It holds nothing that must be freed. */
struct i2c_mpsse i2c_mpsse_on(struct mpsse_port *port);

#endif
