/* What every driver offers. A line is a page, a row of dots, or a row of characters. */
#ifndef LCDKIT_FIRMWARE_DRIVER_H
#define LCDKIT_FIRMWARE_DRIVER_H

#include "firmware/panel/settings.h"
#include "firmware/types.h"

/* Starts the panel, blank, whatever state it was in. */
LCDKIT_FUNCTION void lcd_init(void);
/* Waits at least this long. */
LCDKIT_FUNCTION void lcd_delay_ms(uint16_t ms);

/* Writes bytes from RAM into one line, from its byte `first` on. NULL writes blanks. */
LCDKIT_FUNCTION void lcdkit_write_line(uint16_t line, uint16_t first, const uint8_t *bytes,
                                       uint16_t count);
/* Writes the rows of one glyph from RAM. Only a panel with CGRAM has it. */
#if LCDKIT_SLOT_BYTES
LCDKIT_FUNCTION void lcdkit_write_glyph(uint8_t slot, const uint8_t *rows);
#endif
/* Says that a picture is whole. */
LCDKIT_FUNCTION void lcdkit_finish(void);

#endif
