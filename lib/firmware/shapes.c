#include "firmware/shapes.h"

LCDKIT_FUNCTION void lcdkit_paint_frame(lcd_canvas *canvas)
{
    const int16_t width = canvas->x.size, height = canvas->y.size;
    if (width > 2 && height > 2) {
        canvas->y.size = 1;
        lcdkit_paint(canvas, NULL);
        canvas->y.at = (int16_t)(canvas->y.at + height - 1);
        lcdkit_paint(canvas, NULL);
        canvas->x.size = 1;
        canvas->y.size = (int16_t)(height - 2);
        canvas->y.at = (int16_t)(canvas->y.at - canvas->y.size);
        lcdkit_paint(canvas, NULL);
        canvas->x.at = (int16_t)(canvas->x.at + width - 1);
    }
    lcdkit_paint(canvas, NULL);
}

LCDKIT_FUNCTION void lcd_frame(lcd_canvas *canvas, int16_t x, int16_t y, int16_t width,
                               int16_t height)
{
    lcdkit_place(canvas, x, y, width, height);
    lcdkit_paint_frame(canvas);
}

/* Bresenham's method. The dots of one step of the stair are drawn together. */
LCDKIT_FUNCTION void lcd_line(lcd_canvas *canvas, int16_t x1, int16_t y1, int16_t x2, int16_t y2)
{
    const int16_t width = (int16_t)(x1 < x2 ? x2 - x1 : x1 - x2);
    const int16_t height = (int16_t)(y1 < y2 ? y2 - y1 : y1 - y2);
    const bool is_steep = height > width, is_reversed = is_steep ? y1 > y2 : x1 > x2;
    const int16_t length = (int16_t)(is_steep ? height : width);
    const int16_t rise = (int16_t)(is_steep ? width : height);
    const int8_t slope = (x1 < x2) == (y1 < y2) ? 1 : -1;
    lcdkit_axis *const along = is_steep ? &canvas->y : &canvas->x;
    lcdkit_axis *const across = is_steep ? &canvas->x : &canvas->y;
    lcdkit_place(canvas, (int16_t)(is_reversed ? x2 : x1), (int16_t)(is_reversed ? y2 : y1), 1, 1);
    int16_t error = (int16_t)(length / 2);
    for (int16_t left = length; left > 0; left--) {
        error = (int16_t)(error - rise);
        if (error >= 0) {
            along->size++;
            continue;
        }
        lcdkit_paint(canvas, NULL);
        error = (int16_t)(error + length);
        along->at = (int16_t)(along->at + along->size);
        along->size = 1;
        across->at = (int16_t)(across->at + slope);
    }
    lcdkit_paint(canvas, NULL);
}
