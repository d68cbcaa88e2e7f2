/* Sending the upright view to a panel that is turned. Each byte of it is one byte of the RAM. */
#ifndef LCDKIT_FIRMWARE_TURNED_LINE_H
#define LCDKIT_FIRMWARE_TURNED_LINE_H

#include "firmware/panel/driver.h"
#include "firmware/reverse.h"

/* lcdkit_write_line() for a line of the upright view. `bytes` must not be NULL. */
LCDKIT_FUNCTION void lcdkit_write_turned(uint16_t line, uint16_t first, const uint8_t *bytes,
                                         uint16_t count);

/* A computer shows the upright view. */
#ifndef LCD_HOST
#define LCDKIT_WRITE_UPRIGHT lcdkit_write_turned
#endif

#endif
