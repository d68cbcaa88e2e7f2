/* Pictures from lcdconv. They must have the layout of the canvas. Only their 1 bits are drawn. */
#ifndef LCDKIT_FIRMWARE_BITMAP_H
#define LCDKIT_FIRMWARE_BITMAP_H

#include "firmware/canvas.h"

/* Draws a picture from flash, with its top left corner at (x, y). */
LCDKIT_FUNCTION void lcd_bitmap(lcd_canvas *canvas, int16_t x, int16_t y, const uint8_t *dots,
                                int16_t width, int16_t height);
/* The same from RAM. */
LCDKIT_FUNCTION void lcd_bitmap_ram(lcd_canvas *canvas, int16_t x, int16_t y, const uint8_t *dots,
                                    int16_t width, int16_t height);
/* Clears the dots of the mask, and then draws the picture. Both are in flash. */
LCDKIT_FUNCTION void lcd_bitmap_masked(lcd_canvas *canvas, int16_t x, int16_t y,
                                       const uint8_t *dots, const uint8_t *mask, int16_t width,
                                       int16_t height);

#endif
