/* Frames and lines. Each dot is drawn once, so they can be inverted too. */
#ifndef LCDKIT_FIRMWARE_SHAPES_H
#define LCDKIT_FIRMWARE_SHAPES_H

#include "firmware/canvas.h"

/* Draws the outermost dots of a box. */
LCDKIT_FUNCTION void lcd_frame(lcd_canvas *canvas, int16_t x, int16_t y, int16_t width,
                               int16_t height);
/* Draws a line with both of its ends. It has the same dots in either direction. */
LCDKIT_FUNCTION void lcd_line(lcd_canvas *canvas, int16_t x1, int16_t y1, int16_t x2, int16_t y2);

/* lcd_frame() at the place of the canvas. */
LCDKIT_FUNCTION void lcdkit_paint_frame(lcd_canvas *canvas);

#endif
