/* An I2C master on a bus of Linux, /dev/i2c-N, which may offer only SMBus. */
#ifndef LCDKIT_BUS_I2C_DEV_H
#define LCDKIT_BUS_I2C_DEV_H

#include "bus/i2c_master.h"

/* End with i2c_dev_close(). */
struct i2c_dev {
    struct i2c_master master;
    const char *path; /* borrowed */
    int file;         /* or -1 */
    uint64_t functions;
    size_t longest_write; /* in one message */
};

/* The caller then sets the master's needs and totals. The file is not opened until start(). */
struct i2c_dev i2c_dev_on(const char *path);
void i2c_dev_close(struct i2c_dev *bus);
/* Appends a line for each bus that Linux has. It opens none. */
void i2c_dev_list(struct buffer *out);

#endif
