#include "firmware/text.h"

/* Moves the pen over one line from `x` on, and draws the line if there is a canvas. */
static LCDKIT_APART void lcdkit_pass_line(lcdkit_pen *pen, int16_t x, lcd_canvas *canvas)
{
    pen->x = x;
    while (lcdkit_next_glyph(pen))
        lcdkit_pass_glyph(pen, canvas);
}

LCDKIT_FUNCTION void lcd_text(lcd_canvas *canvas, int16_t x, int16_t y, const lcd_font *font,
                              const char *text, uint8_t style)
{
    lcdkit_pen pen;
    pen.font = font;
    pen.text = text;
    pen.is_in_ram = !(style & LCD_TEXT_IN_FLASH);
    canvas->y.size = font->height;
    for (canvas->y.at = y; canvas->y.at < canvas->y.clip_end;) {
        if (canvas->y.at + canvas->y.size > canvas->y.clip_first) {
            int16_t shift = 0;
            if (style & (LCD_ALIGN_CENTER | LCD_ALIGN_RIGHT)) {
                const char *line = pen.text;
                lcdkit_pass_line(&pen, 0, NULL);
                pen.text = line;
                shift = (int16_t)(style & LCD_ALIGN_CENTER ? pen.x >> 1 : pen.x);
            }
            lcdkit_pass_line(&pen, (int16_t)(x - shift), canvas);
        }
        if (!lcdkit_next_line(&pen))
            return;
        canvas->y.at = (int16_t)(canvas->y.at + pen.font->line_height);
    }
}

LCDKIT_FUNCTION int16_t lcd_text_width(const lcd_font *font, const char *text, uint8_t style)
{
    int16_t widest = 0;
    lcdkit_pen pen;
    pen.font = font;
    pen.text = text;
    pen.is_in_ram = !(style & LCD_TEXT_IN_FLASH);
    do {
        lcdkit_pass_line(&pen, 0, NULL);
        widest = (int16_t)(pen.x > widest ? pen.x : widest);
    } while (lcdkit_next_line(&pen));
    return widest;
}

LCDKIT_FUNCTION void lcd_number(lcd_canvas *canvas, int16_t x, int16_t y, const lcd_font *font,
                                int32_t value, uint8_t decimals, uint8_t align)
{
    char text[LCD_NUMBER_SIZE];
    /* Dividing is slow, so a band that the number does not touch is left at once. */
    if (y >= canvas->y.clip_end || y + font->height <= canvas->y.clip_first)
        return;
    lcd_text(canvas, x, y, font, lcd_format_number(text, value, decimals < 9 ? decimals : 9, 0),
             align & (LCD_ALIGN_CENTER | LCD_ALIGN_RIGHT));
}
