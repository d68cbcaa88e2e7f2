/*
 * A character display is drawn as pages whose bytes are its cells, so each row counts as 8 dots. A
 * byte is a code of the ROM, or it stands for a glyph that still needs a slot of CGRAM.
 */
#ifndef LCDKIT_FIRMWARE_SCREEN_CELLS_H
#define LCDKIT_FIRMWARE_SCREEN_CELLS_H

#include "firmware/canvas.h"

/* A row of the table of glyphs: its byte, the byte that shows if it gets no slot, and its dots. */
enum { LCDKIT_GLYPH_BYTE, LCDKIT_GLYPH_FALLBACK, LCDKIT_GLYPH_ROWS, LCDKIT_CGRAM_BYTES = 64 };

/* Makes a blank canvas of the codes. */
LCDKIT_FUNCTION void lcdkit_begin_cells(lcd_canvas *canvas, uint8_t *codes, int16_t columns,
                                        int16_t rows, uint16_t stride);
/* Makes the blank cells spaces. */
LCDKIT_FUNCTION void lcdkit_end_cells(uint8_t *codes, uint16_t count);
/*
 * Gives out the slots to the glyphs that are in use, in the order of their table. `ram` is CGRAM,
 * and then `count` codes. A glyph has `height` rows.
 */
LCDKIT_FUNCTION void lcdkit_give_slots(uint8_t *ram, uint16_t count, const uint8_t *glyphs,
                                       uint8_t glyph_count, uint8_t height);

#endif
