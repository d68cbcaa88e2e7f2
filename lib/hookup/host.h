/* What a module is connected to, as far as the text of --device tells. Nothing is opened. */
#ifndef HOOKUP_HOST_H
#define HOOKUP_HOST_H

#include "bus/wiring.h"

struct host {
    const struct adapter *adapter; /* NULL for an I2C bus of Linux */
    bool is_channel_b;
    bool is_raspberry_pi; /* the bus is the one on a Raspberry Pi's header */
    bool is_named;        /* --device says any of this; if not, it is an FT232H */
};

#define RASPBERRY_PI_BUS "/dev/i2c-1"

/* `device` may be NULL, or wrong. */
struct host host_of_device(const char *device);
const char *host_name(struct host host);
/* Whether it is an adapter whose name begins with `family`. */
bool host_is(struct host host, const char *family);

#endif
