/* Setting up a canvas, and the one function that changes its dots. */
#ifndef LCDKIT_FIRMWARE_CANVAS_H
#define LCDKIT_FIRMWARE_CANVAS_H

#include "firmware/flash.h"
#include "firmware/flash_read.h"
#include "firmware/types.h"

/*
 * Makes a canvas of a buffer that holds `rows` rows of the panel, from the row `top` on. The dots
 * in the buffer stay as they are. The mode is LCD_DOTS_SET.
 */
LCDKIT_FUNCTION void lcd_canvas_init(lcd_canvas *canvas, uint8_t *bytes, uint8_t layout,
                                     int16_t width, int16_t top, int16_t rows);
/* Clears the whole buffer, whatever the clip box is. */
LCDKIT_FUNCTION void lcd_erase(const lcd_canvas *canvas);
/* Lets later drawing change only this box. Returns false if no part of it is on the canvas. */
LCDKIT_FUNCTION bool lcd_clip(lcd_canvas *canvas, int16_t x, int16_t y, int16_t width,
                              int16_t height);
/* Lets later drawing change the whole canvas again. */
LCDKIT_FUNCTION void lcd_unclip(lcd_canvas *canvas);
/* Draws a filled box. */
LCDKIT_FUNCTION void lcd_fill(lcd_canvas *canvas, int16_t x, int16_t y, int16_t width,
                              int16_t height);

/* Says where the next thing is drawn. */
LCDKIT_FUNCTION void lcdkit_place(lcd_canvas *canvas, int16_t x, int16_t y, int16_t width,
                                  int16_t height);
/* Makes that place the clip box. False if no part of it is on the canvas. */
LCDKIT_FUNCTION bool lcdkit_clip_to_place(lcd_canvas *canvas);
/*
 * Draws dots at that place, or fills it if they are NULL. They are in flash, unless the mode has
 * LCDKIT_READS_RAM. The caller sets `y.source_step` to the bytes in one of their pages or rows.
 */
LCDKIT_FUNCTION void lcdkit_paint(lcd_canvas *canvas, const uint8_t *from);
/* The same for dots whose pages or rows have no padding. */
LCDKIT_FUNCTION void lcdkit_paint_packed(lcd_canvas *canvas, const uint8_t *dots);
/* The number of bytes in one page or row of this width. */
LCDKIT_FUNCTION uint16_t lcdkit_line_bytes(uint8_t layout, int16_t width);
/* Copies a row of a table from flash. */
LCDKIT_FUNCTION void lcdkit_read(void *to, const void *from, uint8_t size);

#endif
