#include "firmware/bitmap.h"

LCDKIT_FUNCTION void lcd_bitmap(lcd_canvas *canvas, int16_t x, int16_t y, const uint8_t *dots,
                                int16_t width, int16_t height)
{
    lcdkit_place(canvas, x, y, width, height);
    canvas->y.source_step = canvas->picture_stride;
    if (canvas->picture_stride)
        lcdkit_paint(canvas, dots);
    else
        lcdkit_paint_packed(canvas, dots);
}

LCDKIT_FUNCTION void lcd_bitmap_ram(lcd_canvas *canvas, int16_t x, int16_t y, const uint8_t *dots,
                                    int16_t width, int16_t height)
{
    canvas->mode ^= LCDKIT_READS_RAM;
    lcd_bitmap(canvas, x, y, dots, width, height);
    canvas->mode ^= LCDKIT_READS_RAM;
}

LCDKIT_FUNCTION void lcd_bitmap_masked(lcd_canvas *canvas, int16_t x, int16_t y,
                                       const uint8_t *dots, const uint8_t *mask, int16_t width,
                                       int16_t height)
{
    const uint8_t mode = canvas->mode;
    canvas->mode = LCD_DOTS_CLEAR;
    lcd_bitmap(canvas, x, y, mask, width, height);
    canvas->mode = mode;
    lcd_bitmap(canvas, x, y, dots, width, height);
}
