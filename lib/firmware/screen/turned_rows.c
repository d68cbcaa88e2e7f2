#include "firmware/screen/turned_rows.h"

LCDKIT_FUNCTION void lcdkit_begin_strip(lcd_canvas *canvas, int16_t left, uint16_t stride)
{
    canvas->x.first = left;
    canvas->x.end = (int16_t)(canvas->x.end + left);
    lcd_unclip(canvas);
    while (stride > 0)
        canvas->bytes[--stride] = 0;
}

LCDKIT_FUNCTION void lcdkit_reverse_bytes(uint8_t *bytes, uint16_t count)
{
    for (uint8_t *last = bytes + count - 1; bytes < last; bytes++, last--) {
        const uint8_t byte = *bytes;
        *bytes = *last;
        *last = byte;
    }
}

LCDKIT_FUNCTION void lcdkit_reverse_each(uint8_t *bytes, uint16_t count, uint8_t dots)
{
    for (; count > 0; count--, bytes++)
        *bytes = lcdkit_reverse_dots(*bytes, dots);
}

LCDKIT_FUNCTION void lcdkit_keep_rows(uint8_t *page, uint16_t count, int16_t rows)
{
    for (; rows < 8 && count > 0; count--, page++)
        *page &= (uint8_t)((1 << rows) - 1);
}
