/* A canvas for this panel. */
#ifndef LCDKIT_FIRMWARE_PANEL_CANVAS_H
#define LCDKIT_FIRMWARE_PANEL_CANVAS_H

#include "firmware/canvas.h"
#include "firmware/panel/settings.h"

/* The bytes of a buffer for 8 rows. */
#define LCD_BAND_SIZE (LCD_LAYOUT & LCDKIT_IS_VERTICAL ? LCD_STRIDE : 8 * LCD_STRIDE)

/*
 * lcd_canvas_init() with the width and the layout of this panel. For a whole frame of LCD_SIZE
 * bytes, give the rows 0 and LCD_HEIGHT.
 */
LCDKIT_FUNCTION void lcd_panel_canvas(lcd_canvas *canvas, uint8_t *bytes, int16_t top,
                                      int16_t rows);

#endif
