#include "firmware/screen/graph.h"

enum { LCDKIT_SAMPLE_STEPS = 254 };

LCDKIT_FUNCTION uint8_t lcdkit_sample(int32_t value, int32_t low, int32_t high)
{
    return (uint8_t)(lcdkit_scale(value, low, high, LCDKIT_SAMPLE_STEPS) + 1);
}

LCDKIT_FUNCTION void lcdkit_keep_sample(uint8_t *history, uint16_t size, uint8_t sample)
{
    uint8_t *last = history + size - 1;
    if (*last) {
        *last = sample;
        for (; history != last; history++)
            history[0] = history[1];
    }
    *last = 1;
}

LCDKIT_FUNCTION void lcdkit_draw_graph(lcd_canvas *canvas, const uint8_t *history, uint8_t newest,
                                       const uint8_t *blocks, uint8_t steps)
{
    const int16_t left = canvas->x.at, last = (int16_t)(left + canvas->x.size - 1);
    const int16_t top = canvas->y.at, height = canvas->y.size;
    const int16_t most = (int16_t)(blocks ? height / 8 * steps : height);
    for (int16_t x = canvas->x.clip_first; x < canvas->x.clip_end; x++) {
        const uint8_t sample = x == last ? newest : history[x - left];
        if (sample == 0)
            continue;
        /* The lowest value has one dot, so that it differs from no sample. */
        const uint32_t product = (uint32_t)(sample - 1U) * (uint16_t)(most - 1);
        const int16_t dots =
            (int16_t)(1 + (product + LCDKIT_SAMPLE_STEPS / 2U) / (uint16_t)LCDKIT_SAMPLE_STEPS);
        if (blocks) {
            lcdkit_place(canvas, x, top, 1, height);
            lcdkit_draw_blocks(canvas, dots, true, blocks, steps);
        } else {
            lcd_fill(canvas, x, (int16_t)(top + height - dots), 1, dots);
        }
    }
}
