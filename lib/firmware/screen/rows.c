#include "firmware/screen/rows.h"

LCDKIT_FUNCTION void lcdkit_begin_rows(lcd_canvas *canvas, uint16_t stride, int16_t panel_height)
{
    canvas->y.step = stride;
    if (canvas->y.end > panel_height)
        canvas->y.end = panel_height;
    lcd_erase(canvas);
}
