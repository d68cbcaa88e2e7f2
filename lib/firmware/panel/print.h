/* Putting characters on the panel. They are codes of its ROM, as lcdconv writes them. */
#ifndef LCDKIT_FIRMWARE_PRINT_H
#define LCDKIT_FIRMWARE_PRINT_H

#include "firmware/flash.h"
#include "firmware/flash_read.h"
#include "firmware/number.h"
#include "firmware/panel/driver.h"

/* Fills the panel with spaces. */
LCDKIT_FUNCTION void lcd_clear(void);
/* Prints a string from RAM, clipped. A newline begins the next row, in the same column. */
LCDKIT_FUNCTION void lcd_print(uint8_t column, uint8_t row, const char *codes);
/* The same from flash. */
LCDKIT_FUNCTION void lcd_print_flash(uint8_t column, uint8_t row, const char *codes);
/* Prints a block of codes from flash, such as a picture. `stride` is the length of its rows. */
LCDKIT_FUNCTION void lcd_print_block(uint8_t column, uint8_t row, const uint8_t *codes,
                                     uint8_t columns, uint8_t rows, uint16_t stride);
/* Prints one code, which may be 0 or a newline. */
LCDKIT_FUNCTION void lcd_print_code(uint8_t column, uint8_t row, uint8_t code);

#if LCDKIT_SLOT_BYTES
/* Loads the first `size` bytes of CGRAM from a _cgram array in flash. */
LCDKIT_FUNCTION void lcd_load_glyphs(const uint8_t *cgram, uint8_t size);
/* Loads one slot from flash. */
LCDKIT_FUNCTION void lcd_load_glyph(uint8_t slot, const uint8_t *rows);
/* The same from RAM. */
LCDKIT_FUNCTION void lcd_load_glyph_ram(uint8_t slot, const uint8_t *rows);
#endif

#endif
