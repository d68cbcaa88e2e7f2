#include "firmware/screen/scroll.h"

/* As in 'lcdconv text --scroll': both ends stay this much longer, so that they can be read. */
enum { LCDKIT_LINGER_MS = 1000, LCDKIT_SCROLL_DOTS = 2 };

/* The step at this time, from 0 to `last`. Gives the time until the next one. */
static uint16_t lcdkit_step_at(uint32_t time_ms, uint16_t step_ms, uint16_t last, uint32_t *due_ms)
{
    const uint32_t round_ms = (uint32_t)(last + 1U) * step_ms + 2 * LCDKIT_LINGER_MS;
    time_ms %= round_ms;
    const uint32_t step = time_ms < LCDKIT_LINGER_MS ? 0 : (time_ms - LCDKIT_LINGER_MS) / step_ms;
    *due_ms = (step < last ? (step + 1) * step_ms + LCDKIT_LINGER_MS : round_ms) - time_ms;
    return step < last ? (uint16_t)step : last;
}

LCDKIT_FUNCTION uint32_t lcdkit_scroll_text(lcd_canvas *canvas, const lcdkit_style *style,
                                            const char *text, uint8_t how, uint32_t time_ms)
{
    lcdkit_writer writer;
    int16_t width, height, shift = 0, rise = 0;
    uint32_t due_ms = LCDKIT_NEVER;
    lcdkit_begin_text(&writer, style, text, how);
    lcdkit_measure(&writer, &width, &height);
    const uint8_t row = writer.style.row, dots = row > 1 ? 1 : (uint8_t)LCDKIT_SCROLL_DOTS;
    if (width > writer.style.width) {
        const uint16_t last = (uint16_t)((width - writer.style.width + dots - 1) / dots);
        shift = (int16_t)(lcdkit_step_at(time_ms, writer.style.step_ms, last, &due_ms) * dots);
    } else if (height > writer.style.height) {
        const uint16_t last = (uint16_t)((height - writer.style.height) / row);
        rise = (int16_t)(lcdkit_step_at(time_ms, writer.style.step_ms, last, &due_ms) * row);
    }
    if (canvas) {
        lcdkit_align_down(canvas, style, text, how);
        canvas->y.at = (int16_t)(canvas->y.at - rise);
        lcdkit_draw_text(canvas, style, text, how, shift);
    }
    return due_ms;
}
