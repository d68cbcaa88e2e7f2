/* Finds the faults of a panel on I2C. It writes only to the address of the panel. */
#ifndef LCDKIT_DISPLAY_I2C_DOCTOR_H
#define LCDKIT_DISPLAY_I2C_DOCTOR_H

#include "display/display.h"

/* As lcdkit_display_diagnose(). */
bool diagnose_i2c(lcdkit_display *display, lcdkit_error *err);

#endif
