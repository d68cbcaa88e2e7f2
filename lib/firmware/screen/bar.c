#include "firmware/screen/bar.h"

LCDKIT_FUNCTION void lcdkit_draw_bar(lcd_canvas *canvas, int16_t dots, bool is_upright)
{
    lcdkit_axis *axis = is_upright ? &canvas->y : &canvas->x;
    if (dots < 0) {
        for (axis->size = 1; axis->at < axis->clip_end; axis->at = (int16_t)(axis->at + 2))
            lcdkit_paint(canvas, NULL);
        return;
    }
    if (is_upright)
        axis->at = (int16_t)(axis->at + axis->size - dots);
    axis->size = dots;
    lcdkit_paint(canvas, NULL);
}
