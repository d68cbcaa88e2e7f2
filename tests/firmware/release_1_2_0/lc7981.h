/* A 128x128 module with an LC7981, in graphic mode. Data is in layout "rows-lsb", 8 dots a byte. */
#ifndef SAMPLES_FIRMWARE_LC7981_H
#define SAMPLES_FIRMWARE_LC7981_H

#include "lcd_font.h"

/* Starts the panel, blank. */
void lc7981_init(void);
/* `column` and `stride` count bytes. The bitmap must lie within the panel. */
void lc7981_draw(uint8_t column, uint8_t y, const uint8_t *bitmap, uint8_t stride, uint8_t height);
/* Writes one byte of a picture that fills the panel. It suits lcd_unpack(). */
void lc7981_put(uint16_t offset, uint8_t byte);
/* Replaces the whole rows that the font covers. */
void lc7981_print(uint8_t x, uint8_t y, const struct lcd_font *font, const char *text);

#endif
