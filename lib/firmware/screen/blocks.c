#include "firmware/screen/blocks.h"

LCDKIT_FUNCTION void lcdkit_draw_blocks(lcd_canvas *canvas, int16_t dots, bool is_upright,
                                        const uint8_t *blocks, uint8_t steps)
{
    lcdkit_axis *axis = is_upright ? &canvas->y : &canvas->x;
    /* With these steps, one byte of the source covers the whole place. */
    canvas->x.source_step = canvas->y.source_step = 0;
    if (dots < 0)
        lcdkit_paint(canvas, blocks);
    if (is_upright)
        axis->at = (int16_t)(axis->at + axis->size - 8);
    axis->size = is_upright ? 8 : 1;
    for (; dots > 0; dots = (int16_t)(dots - steps)) {
        lcdkit_paint(canvas, blocks + (dots < steps ? dots : steps));
        axis->at = (int16_t)(axis->at + (is_upright ? -8 : 1));
    }
    canvas->x.source_step = 1;
}
