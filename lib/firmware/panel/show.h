/* Putting dots on the panel. */
#ifndef LCDKIT_FIRMWARE_SHOW_H
#define LCDKIT_FIRMWARE_SHOW_H

#include "firmware/panel/driver.h"
#include "firmware/panel/panel_canvas.h"
#include "firmware/unpack.h"

/*
 * Shows a picture without a frame buffer. `draw` is called for each band of 4 or 8 rows, with a
 * blank canvas, and must draw the same picture each time.
 */
LCDKIT_FUNCTION void lcd_show(lcd_canvas_function *draw);
/* The same, but it sends only the bytes of the panel that hold a part of this box. */
LCDKIT_FUNCTION void lcd_show_box(lcd_canvas_function *draw, int16_t x, int16_t y, int16_t width,
                                  int16_t height);
/*
 * Sends the bytes that hold the clip box of a canvas from lcd_panel_canvas(). For pages, the top of
 * the canvas must be a multiple of 8.
 */
LCDKIT_FUNCTION void lcd_send(lcd_canvas *canvas);
/* Sends the changes of a compressed frame that fills the panel. Returns the next frame. */
LCDKIT_FUNCTION const uint8_t *lcd_play(const uint8_t *frame);

/* lcd_show_box() for the place of a canvas, which must lie on the panel and not be empty. */
LCDKIT_FUNCTION void lcdkit_show_place(lcd_canvas *canvas, lcd_canvas_function *draw);

#endif
