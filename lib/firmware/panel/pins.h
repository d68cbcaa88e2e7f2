/* The four functions that your board supplies. */
#ifndef LCDKIT_FIRMWARE_PINS_H
#define LCDKIT_FIRMWARE_PINS_H

#include "firmware/types.h"

enum lcd_pin { LCD_RS, LCD_E1, LCD_E2, LCD_RES, LCD_CS1, LCD_CS2 };

/* Makes the pins outputs. The driver then sets their levels, and uses only those of this panel. */
void lcd_init_pins(void);
/* Bit 0 is DB0. On four data lines, only the bits 4 to 7 count. */
void lcd_set_data(uint8_t byte);
/* `high` is the level on the wire. */
void lcd_set_pin(enum lcd_pin pin, bool high);
/* Waits at least this long. */
void lcd_delay_us(uint16_t us);

#endif
