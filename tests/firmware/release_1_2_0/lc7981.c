#include "lc7981.h"

#include "lcd_bus.h"

enum { WIDTH = 128, HEIGHT = 128, LINE_BYTES = WIDTH / 8 };

/* On this controller, RS high selects the instruction register. */
static void set_register(uint8_t instruction, uint8_t value)
{
    lcd_write(LCD_E1, true, instruction, 1);
    lcd_write(LCD_E1, false, value, 6);
}

static void begin_writing(uint8_t column, int y)
{
    const int address = y * LINE_BYTES + column;
    set_register(0x0A, (uint8_t)address);
    set_register(0x0B, (uint8_t)(address >> 8));
    lcd_write(LCD_E1, true, 0x0C, 1);
}

static void put(uint8_t byte)
{
    lcd_write(LCD_E1, false, byte, 30);
}

void lc7981_init(void)
{
    lcd_init_pins();
    lcd_pulse_reset();
    set_register(0x00, 0x12); /* master, graphic, display off */
    set_register(0x01, 0x77); /* 8 dots a byte */
    set_register(0x02, LINE_BYTES - 1);
    set_register(0x03, HEIGHT - 1);
    set_register(0x08, 0); /* the display starts at address 0 */
    set_register(0x09, 0);
    begin_writing(0, 0);
    for (int i = 0; i < LINE_BYTES * HEIGHT; i++)
        put(0);
    set_register(0x00, 0x32); /* display on */
}

void lc7981_draw(uint8_t column, uint8_t y, const uint8_t *bitmap, uint8_t stride, uint8_t height)
{
    for (uint8_t row = 0; row < height; row++) {
        begin_writing(column, y + row);
        for (uint8_t i = 0; i < stride; i++)
            put(lcd_flash_byte(bitmap++));
    }
}

void lc7981_put(uint16_t offset, uint8_t byte)
{
    begin_writing(offset % LINE_BYTES, (int)(offset / LINE_BYTES));
    put(byte);
}

static void add_glyph_row(uint8_t *line, int pen, const struct lcd_glyph *glyph, uint8_t row)
{
    const uint8_t *dots = glyph->dots + row * ((glyph->width + 7) / 8);
    for (int i = 0, at = pen + glyph->left; i < glyph->width; i++, at++)
        if (at >= 0 && at < WIDTH && lcd_flash_byte(dots + i / 8) & 1U << i % 8)
            line[at / 8] = (uint8_t)(line[at / 8] | 1 << at % 8);
}

void lc7981_print(uint8_t x, uint8_t y, const struct lcd_font *font, const char *text)
{
    for (uint8_t row = 0; row < font->height && y + row < HEIGHT; row++) {
        uint8_t line[LINE_BYTES] = {0};
        struct lcd_glyph glyph;
        const char *rest = text;
        for (int pen = x; pen < WIDTH && lcd_font_next(font, &rest, &glyph); pen += glyph.advance)
            add_glyph_row(line, pen, &glyph, row);
        begin_writing(0, y + row);
        for (int i = 0; i < LINE_BYTES; i++)
            put(line[i]);
    }
}
