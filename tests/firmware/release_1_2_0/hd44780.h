/* A module of two or four rows with one HD44780, on 8 data lines. */
#ifndef SAMPLES_FIRMWARE_HD44780_H
#define SAMPLES_FIRMWARE_HD44780_H

#include <stdint.h>

/* Starts the panel, blank. */
void hd44780_init(void);
/* Loads the 64 bytes of a generated _cgram array. */
void hd44780_load_glyphs(const uint8_t *cgram);
/* The same for a _cgram array of 'lcdconv strings --reserve': give its _CGRAM_BYTES. */
void hd44780_load_some_glyphs(const uint8_t *cgram, uint8_t size);
/* Loads the 8 bytes of one glyph. Set the cursor again afterwards. */
void hd44780_load_glyph(uint8_t slot, const uint8_t *rows);
void hd44780_clear(void);
void hd44780_set_cursor(uint8_t column, uint8_t row, uint8_t columns);
void hd44780_start_row(uint8_t row, uint8_t columns);
/* Writes one code at the cursor. */
void hd44780_put(char code);
/* Writes a string in flash, such as one of a generated _lines array, from the start of a row. */
void hd44780_print(uint8_t row, uint8_t columns, const char *codes);

#endif
