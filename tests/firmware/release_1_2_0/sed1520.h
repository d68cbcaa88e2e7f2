/* A 122x32 module with a strobe for each of its two SED1520s. Data is in layout "pages". */
#ifndef SAMPLES_FIRMWARE_SED1520_H
#define SAMPLES_FIRMWARE_SED1520_H

#include "lcd_font.h"

/* Starts the panel, blank. */
void sed1520_init(void);
/* The bitmap must lie within the panel. */
void sed1520_draw(uint8_t x, uint8_t page, const uint8_t *bitmap, uint8_t width, uint8_t pages);
/* Replaces the pages that the font covers, from `x` to the right edge. */
void sed1520_print(uint8_t x, uint8_t page, const struct lcd_font *font, const char *text);

#endif
