/*
 * A screen for a panel that is turned. One page or row of its RAM is a strip of the upright view.
 * The strip is drawn into the bytes of that line, and they are then put in order.
 */
#ifndef LCDKIT_FIRMWARE_SCREEN_TURNED_ROWS_H
#define LCDKIT_FIRMWARE_SCREEN_TURNED_ROWS_H

#include "firmware/canvas.h"
#include "firmware/reverse.h"

/* Moves a new canvas to the column `left`, and clears the `stride` bytes of its line. */
LCDKIT_FUNCTION void lcdkit_begin_strip(lcd_canvas *canvas, int16_t left, uint16_t stride);
/* Puts bytes in the opposite order. */
LCDKIT_FUNCTION void lcdkit_reverse_bytes(uint8_t *bytes, uint16_t count);
/* Puts the dots of each byte in the opposite order. */
LCDKIT_FUNCTION void lcdkit_reverse_each(uint8_t *bytes, uint16_t count, uint8_t dots);
/* Clears all but the first `rows` rows of a page. */
LCDKIT_FUNCTION void lcdkit_keep_rows(uint8_t *page, uint16_t count, int16_t rows);

#endif
