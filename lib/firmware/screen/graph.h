/*
 * Graphs. A sample is a byte: 1 to 255 for the range of its value, and 0 for none. A history is the
 * earlier samples, from the oldest on, and then a byte that says whether the value itself is one.
 */
#ifndef LCDKIT_FIRMWARE_SCREEN_GRAPH_H
#define LCDKIT_FIRMWARE_SCREEN_GRAPH_H

#include "firmware/screen/blocks.h"

LCDKIT_FUNCTION uint8_t lcdkit_sample(int32_t value, int32_t low, int32_t high);
/* Keeps the sample of a value that is about to be replaced. */
LCDKIT_FUNCTION void lcdkit_keep_sample(uint8_t *history, uint16_t size, uint8_t sample);
/*
 * Draws a column for each sample, and for `newest` at the right. `history` has one byte for each
 * column. `blocks` and `steps` are as for lcdkit_draw_blocks(), or NULL and 0 on a graphic panel.
 */
LCDKIT_FUNCTION void lcdkit_draw_graph(lcd_canvas *canvas, const uint8_t *history, uint8_t newest,
                                       const uint8_t *blocks, uint8_t steps);

#endif
