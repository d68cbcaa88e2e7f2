/* Text and numbers. The font must have the layout of the canvas. */
#ifndef LCDKIT_FIRMWARE_TEXT_H
#define LCDKIT_FIRMWARE_TEXT_H

#include "firmware/number.h"
#include "firmware/pen.h"

/* For a font that was made with --name small: static const lcd_font font = LCD_FONT(small, SMALL);
 */
#define LCD_FONT(name, NAME)                                                                       \
    {                                                                                              \
        name##_bitmap, name##_glyphs, name##_ranges, NAME##_RANGES, NAME##_HEIGHT,                 \
            NAME##_LINE_HEIGHT                                                                     \
    }

/* Draws UTF-8 text with its top at y. A newline begins a line, and each line is aligned by itself.
 */
LCDKIT_FUNCTION void lcd_text(lcd_canvas *canvas, int16_t x, int16_t y, const lcd_font *font,
                              const char *text, uint8_t style);
/* The width of the longest line: how far it moves the pen, with the gap after its last glyph. */
LCDKIT_FUNCTION int16_t lcd_text_width(const lcd_font *font, const char *text, uint8_t style);
/* Draws a number as lcd_format_number() writes it. `align` is one of LCD_ALIGN_. */
LCDKIT_FUNCTION void lcd_number(lcd_canvas *canvas, int16_t x, int16_t y, const lcd_font *font,
                                int32_t value, uint8_t decimals, uint8_t align);

#endif
