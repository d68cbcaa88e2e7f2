#include "firmware/panel/panel_canvas.h"

LCDKIT_FUNCTION void lcd_panel_canvas(lcd_canvas *canvas, uint8_t *bytes, int16_t top, int16_t rows)
{
    lcd_canvas_init(canvas, bytes, LCD_LAYOUT, LCD_WIDTH, top,
                    (int16_t)(rows < LCD_HEIGHT - top ? rows : LCD_HEIGHT - top));
    canvas->y.step = LCD_STRIDE;
    canvas->picture_stride = LCDKIT_PICTURE_STRIDE;
}
