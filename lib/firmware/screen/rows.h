/* A canvas for some rows of a graphic screen. */
#ifndef LCDKIT_FIRMWARE_SCREEN_ROWS_H
#define LCDKIT_FIRMWARE_SCREEN_ROWS_H

#include "firmware/canvas.h"

/* Gives a new canvas its stride, ends it at the bottom of the panel, and clears it. */
LCDKIT_FUNCTION void lcdkit_begin_rows(lcd_canvas *canvas, uint16_t stride, int16_t panel_height);

#endif
