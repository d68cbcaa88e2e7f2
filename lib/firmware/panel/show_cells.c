#include "firmware/panel/show_cells.h"

LCDKIT_FUNCTION void lcdkit_show_cells(const uint8_t *now, const uint8_t *before)
{
    uint16_t start = 0;
#if LCDKIT_SLOT_BYTES
    for (; start < 64; start = (uint16_t)(start + LCDKIT_SLOT_BYTES))
        if (lcdkit_slot_differs(now, before, (uint8_t)start, LCDKIT_SLOT_BYTES))
            lcdkit_write_glyph((uint8_t)(start / LCDKIT_SLOT_BYTES), now + start);
#endif
    for (uint16_t row = 0; row < LCD_ROWS; row++, start = (uint16_t)(start + LCD_STRIDE)) {
        for (uint16_t column = 0; column < LCD_COLUMNS; column++) {
            const uint16_t at = (uint16_t)(start + column);
            const uint16_t count =
                lcdkit_count_changes(now, before, at, (uint16_t)(start + LCD_COLUMNS));
            if (count > 0)
                lcdkit_write_line(row, column, now + at, count);
            column = (uint16_t)(column + count);
        }
    }
    lcdkit_finish();
}
