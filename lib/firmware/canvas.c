#include "firmware/canvas.h"

LCDKIT_FUNCTION LCDKIT_APART void lcdkit_read(void *to, const void *from, uint8_t size)
{
    uint8_t *target = (uint8_t *)to;
    for (const uint8_t *source = (const uint8_t *)from; size > 0; size--, source++)
        *target++ = LCDKIT_READ_BYTE(source);
}

/* Many small processors cannot divide, and these numbers are small. So this counts. */
LCDKIT_FUNCTION uint16_t lcdkit_line_bytes(uint8_t layout, int16_t width)
{
    uint16_t bytes = 0;
    if (layout & LCDKIT_IS_VERTICAL)
        return (uint16_t)width;
    for (; width > 0; width = (int16_t)(width - (layout & LCDKIT_DOTS_IN_BYTE)))
        bytes++;
    return bytes;
}

LCDKIT_FUNCTION void lcd_unclip(lcd_canvas *canvas)
{
    canvas->x.clip_first = canvas->x.first;
    canvas->x.clip_end = canvas->x.end;
    canvas->y.clip_first = canvas->y.first;
    canvas->y.clip_end = canvas->y.end;
}

LCDKIT_FUNCTION void lcd_canvas_init(lcd_canvas *canvas, uint8_t *bytes, uint8_t layout,
                                     int16_t width, int16_t top, int16_t rows)
{
    canvas->mode = LCD_DOTS_SET;
    canvas->layout = layout;
    canvas->bytes = bytes;
    canvas->y.step = lcdkit_line_bytes(layout, width);
    canvas->x.step = canvas->x.source_step = 1;
    canvas->picture_stride = 0;
    canvas->x.first = 0;
    canvas->x.end = width;
    canvas->y.first = top;
    canvas->y.end = (int16_t)(top + rows);
    lcd_unclip(canvas);
}

LCDKIT_FUNCTION void lcd_erase(const lcd_canvas *canvas)
{
    const uint8_t rows_in_line = canvas->layout & LCDKIT_IS_VERTICAL ? 8 : 1;
    uint8_t *byte = canvas->bytes;
    for (int16_t y = canvas->y.first; y < canvas->y.end; y = (int16_t)(y + rows_in_line))
        for (const uint8_t *end = byte + canvas->y.step; byte != end;)
            *byte++ = 0;
}

LCDKIT_FUNCTION LCDKIT_APART void lcdkit_place(lcd_canvas *canvas, int16_t x, int16_t y,
                                               int16_t width, int16_t height)
{
    canvas->x.at = x;
    canvas->y.at = y;
    canvas->x.size = width;
    canvas->y.size = height;
}

/* Finds the visible part of what is drawn next. False if there is none. */
static bool lcdkit_cut(lcdkit_axis *axis)
{
    int16_t first = axis->at, end = (int16_t)(first + axis->size);
    if (first < axis->clip_first)
        first = axis->clip_first;
    if (end > axis->clip_end)
        end = axis->clip_end;
    if (end <= first)
        return false;
    axis->to = (uint16_t)(first - axis->first);
    axis->from = (uint16_t)(first - axis->at);
    axis->count = (uint16_t)(end - first);
    return true;
}

static LCDKIT_APART bool lcdkit_clip_axis(lcdkit_axis *axis)
{
    const int16_t end = (int16_t)(axis->at + axis->size);
    axis->clip_first = (int16_t)(axis->at > axis->first ? axis->at : axis->first);
    axis->clip_end = (int16_t)(end < axis->end ? end : axis->end);
    return axis->clip_first < axis->clip_end;
}

LCDKIT_FUNCTION bool lcdkit_clip_to_place(lcd_canvas *canvas)
{
    return lcdkit_clip_axis(&canvas->y) && lcdkit_clip_axis(&canvas->x);
}

LCDKIT_FUNCTION LCDKIT_APART bool lcd_clip(lcd_canvas *canvas, int16_t x, int16_t y, int16_t width,
                                           int16_t height)
{
    lcdkit_place(canvas, x, y, width, height);
    return lcdkit_clip_to_place(canvas);
}

/*
 * Draws a strip: one byte after another, across the direction of their bits. `mask` has the bits of
 * the strip. Multiplying a byte of the source by `factor` turns its bits into their places.
 */
static LCDKIT_APART void lcdkit_paint_strip(const lcdkit_axis *across, uint8_t *to,
                                            const uint8_t *from, uint8_t how, uint8_t mask,
                                            uint8_t factor)
{
    const uint16_t to_step = across->step, from_step = across->source_step;
    for (uint16_t count = across->count;; to += to_step) {
        uint8_t dots = mask;
        if (from) {
            const uint8_t byte = how & LCDKIT_READS_RAM ? *from : LCDKIT_READ_BYTE(from);
            const uint16_t shifted = (uint16_t)((uint16_t)byte * factor);
            dots &= (uint8_t)(shifted | shifted >> 8);
            from += from_step;
        }
        uint8_t byte = *to;
        if (how & LCDKIT_REPLACES && dots)
            byte = 0;
        if (how & LCDKIT_SETS)
            byte |= dots;
        if (how & LCDKIT_FLIPS)
            byte ^= dots;
        *to = byte;
        if (--count == 0)
            return;
    }
}

static LCDKIT_APART uint8_t lcdkit_bit(uint8_t number)
{
    uint8_t bit = 1;
    for (; number > 0; number--)
        bit = (uint8_t)(bit << 1);
    return bit;
}

/* The bits of a byte lie along one axis. It is cut into strips that share their bytes in both
 * buffers. */
LCDKIT_FUNCTION void lcdkit_paint(lcd_canvas *canvas, const uint8_t *from)
{
    if (!lcdkit_cut(&canvas->y) || !lcdkit_cut(&canvas->x))
        return;
    const uint8_t layout = canvas->layout, how = canvas->mode;
    lcdkit_axis *along = layout & LCDKIT_IS_VERTICAL ? &canvas->y : &canvas->x;
    const lcdkit_axis *across = layout & LCDKIT_IS_VERTICAL ? &canvas->x : &canvas->y;
    uint8_t *to = canvas->bytes + (size_t)across->to * across->step;
    if (from)
        from += (size_t)across->from * across->source_step;
    const uint8_t dots_in_byte = layout & LCDKIT_DOTS_IN_BYTE;
    do {
        uint16_t bits = along->to;
        for (; bits >= dots_in_byte; bits = (uint16_t)(bits - dots_in_byte))
            to += along->step;
        uint8_t to_bit = (uint8_t)bits;
        bits = from ? along->from : 0;
        for (; bits >= dots_in_byte; bits = (uint16_t)(bits - dots_in_byte))
            from += along->source_step;
        uint8_t from_bit = (uint8_t)bits;
        uint8_t count = (uint8_t)(dots_in_byte - (to_bit > from_bit ? to_bit : from_bit));
        if (count > along->count)
            count = (uint8_t)along->count;
        along->count = (uint16_t)(along->count - count);
        along->to = (uint8_t)(to_bit + count);
        along->from = (uint8_t)(from_bit + count);
        if (layout & LCDKIT_STARTS_AT_BIT_7) {
            to_bit = (uint8_t)(8 - along->to);
            from_bit = (uint8_t)(8 - along->from);
        }
        const uint8_t mask = (uint8_t)(lcdkit_bit((uint8_t)(to_bit + count)) - lcdkit_bit(to_bit));
        lcdkit_paint_strip(across, to, from, how, mask, lcdkit_bit((to_bit - from_bit) & 7));
    } while (along->count > 0);
}

LCDKIT_FUNCTION void lcdkit_paint_packed(lcd_canvas *canvas, const uint8_t *dots)
{
    canvas->y.source_step = lcdkit_line_bytes(canvas->layout, canvas->x.size);
    lcdkit_paint(canvas, dots);
}

LCDKIT_FUNCTION void lcd_fill(lcd_canvas *canvas, int16_t x, int16_t y, int16_t width,
                              int16_t height)
{
    lcdkit_place(canvas, x, y, width, height);
    lcdkit_paint(canvas, NULL);
}
