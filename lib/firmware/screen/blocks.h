/* Bars on a character display. */
#ifndef LCDKIT_FIRMWARE_SCREEN_BLOCKS_H
#define LCDKIT_FIRMWARE_SCREEN_BLOCKS_H

#include "firmware/canvas.h"
#include "firmware/screen/values.h"

/*
 * As lcdkit_draw_bar(). A cell holds `steps` dots. `blocks` is in flash: it has the byte that shows
 * a value that is out of range, and then those of cells with 1 to `steps` dots.
 */
LCDKIT_FUNCTION void lcdkit_draw_blocks(lcd_canvas *canvas, int16_t dots, bool is_upright,
                                        const uint8_t *blocks, uint8_t steps);

#endif
