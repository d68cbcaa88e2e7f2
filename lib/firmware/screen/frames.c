#include "firmware/screen/frames.h"

LCDKIT_FUNCTION void lcdkit_draw_frame(lcd_canvas *canvas, const uint8_t *frames, size_t size,
                                       int16_t frame)
{
    if (frame >= 0)
        lcdkit_paint_packed(canvas, frames + size * (size_t)frame);
}

static uint32_t lcdkit_end_of(const uint32_t *ends, int16_t frame)
{
    uint32_t end;
    lcdkit_read(&end, ends + frame, sizeof end);
    return end;
}

LCDKIT_FUNCTION int16_t lcdkit_frame_at(const uint32_t *ends, int16_t count, uint32_t time_ms)
{
    int16_t frame = 0;
    for (time_ms %= lcdkit_end_of(ends, (int16_t)(count - 1));
         time_ms >= lcdkit_end_of(ends, frame);)
        frame++;
    return frame;
}

LCDKIT_FUNCTION uint32_t lcdkit_frame_due(const uint32_t *ends, int16_t count, uint32_t time_ms)
{
    time_ms %= lcdkit_end_of(ends, (int16_t)(count - 1));
    return lcdkit_end_of(ends, lcdkit_frame_at(ends, count, time_ms)) - time_ms;
}
