/* Bars. Each function draws at the place of the canvas. A value that is out of range is -1. */
#ifndef LCDKIT_FIRMWARE_SCREEN_BAR_H
#define LCDKIT_FIRMWARE_SCREEN_BAR_H

#include "firmware/canvas.h"
#include "firmware/screen/values.h"

/* Fills `dots` columns from the left, or rows from the bottom. For -1 it draws stripes. */
LCDKIT_FUNCTION void lcdkit_draw_bar(lcd_canvas *canvas, int16_t dots, bool is_upright);

#endif
