/* The controllers that can be driven. */
#ifndef DRIVER_DRIVERS_H
#define DRIVER_DRIVERS_H

#include "driver/driver.h"

/* NULL for a panel that is only converted for. */
const struct driver *driver_for(const struct panel *panel);

#endif
