#include "sed1520.h"

#include "lcd_bus.h"

enum { WIDTH = 122, PAGES = 4, CHIP_WIDTH = 61, SET_PAGE = 0xB8, DISPLAY_ON = 0xAF };

static void command_both(uint8_t byte)
{
    lcd_write(LCD_E1, false, byte, 1);
    lcd_write(LCD_E2, false, byte, 1);
}

/* `start` says that this byte does not follow the last one. */
static void put(uint8_t x, uint8_t page, bool start, uint8_t byte)
{
    const enum lcd_pin chip = x < CHIP_WIDTH ? LCD_E1 : LCD_E2;
    if (start || x == CHIP_WIDTH) {
        lcd_write(chip, false, SET_PAGE | page, 1);
        lcd_write(chip, false, x % CHIP_WIDTH, 1);
    }
    lcd_write(chip, true, byte, 1);
}

void sed1520_init(void)
{
    lcd_init_pins();
    lcd_pulse_reset();
    command_both(0xEE); /* end read-modify-write */
    command_both(0xA4); /* static drive off */
    command_both(0xA9); /* duty 1/32 */
    command_both(0xA0); /* columns left to right */
    command_both(0xC0); /* start at line 0 */
    for (uint8_t page = 0; page < (uint8_t)PAGES; page++)
        for (uint8_t x = 0; x < (uint8_t)WIDTH; x++)
            put(x, page, x == 0, 0);
    command_both(DISPLAY_ON);
}

void sed1520_draw(uint8_t x, uint8_t page, const uint8_t *bitmap, uint8_t width, uint8_t pages)
{
    for (; pages > 0; pages--, page++)
        for (uint8_t i = 0; i < width; i++)
            put((uint8_t)(x + i), page, i == 0, lcd_flash_byte(bitmap++));
}

/* A page at a time through a buffer, since glyphs may overlap and RAM is not read back. */
void sed1520_print(uint8_t x, uint8_t page, const struct lcd_font *font, const char *text)
{
    for (uint8_t part = 0; part * 8 < font->height && page + part < PAGES; part++) {
        uint8_t line[WIDTH] = {0};
        struct lcd_glyph glyph;
        const char *rest = text;
        for (int pen = x; pen < WIDTH && lcd_font_next(font, &rest, &glyph); pen += glyph.advance)
            for (int i = 0, at = pen + glyph.left; i < glyph.width; i++, at++)
                if (at >= 0 && at < WIDTH)
                    line[at] |= lcd_flash_byte(glyph.dots + part * glyph.width + i);
        for (uint8_t at = x; at < (uint8_t)WIDTH; at++)
            put(at, (uint8_t)(page + part), at == x, line[at]);
    }
}
