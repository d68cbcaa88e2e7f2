/* The hook-up of an OLED or a backpack to an FTDI adapter, or to an I2C bus of Linux. */
#ifndef HOOKUP_I2C_H
#define HOOKUP_I2C_H

#include "hookup/hookup.h"

/* Completes a new hook-up. The module's pins are GND, VCC, SDA and SCL, in this order. */
void i2c_hookup_build(struct hookup *hookup);

#endif
