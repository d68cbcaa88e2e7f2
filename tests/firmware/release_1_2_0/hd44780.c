#include "hd44780.h"

#include "lcd_bus.h"

enum { NORMAL_US = 65, CLEAR_US = 2300, SET_CGRAM_ADDRESS = 0x40, SET_DDRAM_ADDRESS = 0x80 };

void hd44780_init(void)
{
    lcd_init_pins();
    lcd_delay_us(40000);
    /* Three times reaches 8-bit mode from any state; the fourth sets two lines. */
    for (uint8_t i = 0; i < 4; i++)
        lcd_write(LCD_E1, false, 0x38, i == 0 ? 4100 : 100);
    hd44780_clear();
    lcd_write(LCD_E1, false, 0x06, NORMAL_US); /* left to right, no shift */
    lcd_write(LCD_E1, false, 0x0C, NORMAL_US); /* display on, no cursor */
}

void hd44780_load_some_glyphs(const uint8_t *cgram, uint8_t size)
{
    lcd_write(LCD_E1, false, SET_CGRAM_ADDRESS, NORMAL_US);
    for (uint8_t i = 0; i < size; i++)
        lcd_write(LCD_E1, true, lcd_flash_byte(cgram + i), NORMAL_US);
}

void hd44780_load_glyphs(const uint8_t *cgram)
{
    hd44780_load_some_glyphs(cgram, 64);
}

void hd44780_load_glyph(uint8_t slot, const uint8_t *rows)
{
    lcd_write(LCD_E1, false, (uint8_t)(SET_CGRAM_ADDRESS + slot * 8), NORMAL_US);
    for (uint8_t i = 0; i < 8; i++)
        lcd_write(LCD_E1, true, lcd_flash_byte(rows + i), NORMAL_US);
}

void hd44780_clear(void)
{
    lcd_write(LCD_E1, false, 0x01, CLEAR_US);
}

void hd44780_put(char code)
{
    lcd_write(LCD_E1, true, (uint8_t)code, NORMAL_US);
}

void hd44780_set_cursor(uint8_t column, uint8_t row, uint8_t columns)
{
    /* Rows 2 and 3 are the far ends of rows 0 and 1. */
    const int address = row % 2 * 0x40 + row / 2 * columns + column;
    lcd_write(LCD_E1, false, (uint8_t)(SET_DDRAM_ADDRESS + address), NORMAL_US);
}

void hd44780_start_row(uint8_t row, uint8_t columns)
{
    hd44780_set_cursor(0, row, columns);
}

void hd44780_print(uint8_t row, uint8_t columns, const char *codes)
{
    hd44780_start_row(row, columns);
    for (uint8_t code; (code = lcd_flash_byte(codes)) != 0; codes++)
        hd44780_put((char)code);
}
