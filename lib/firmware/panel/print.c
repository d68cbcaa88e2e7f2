#include "firmware/panel/print.h"

LCDKIT_FUNCTION void lcd_clear(void)
{
    for (uint16_t row = 0; row < LCD_ROWS; row++)
        lcdkit_write_line(row, 0, NULL, LCD_COLUMNS);
    lcdkit_finish();
}

static void lcdkit_write_clipped(uint16_t column, uint16_t row, const uint8_t *codes,
                                 uint16_t count)
{
    if (row < LCD_ROWS && column < LCD_COLUMNS && count > 0)
        lcdkit_write_line(row, column, codes,
                          count < LCD_COLUMNS - column ? count : (uint16_t)(LCD_COLUMNS - column));
}

static void lcdkit_print(uint8_t column, uint16_t row, const uint8_t *codes, bool is_in_ram)
{
    uint8_t line[LCD_COLUMNS];
    uint16_t count = 0;
    for (; row < LCD_ROWS; codes++) {
        const uint8_t code = is_in_ram ? *codes : LCDKIT_READ_BYTE(codes);
        if (code == '\0' || code == '\n') {
            lcdkit_write_clipped(column, row, line, count);
            row = code == '\0' ? LCD_ROWS : (uint16_t)(row + 1);
            count = 0;
        } else if (count < LCD_COLUMNS) {
            line[count++] = code;
        }
    }
    lcdkit_finish();
}

LCDKIT_FUNCTION void lcd_print(uint8_t column, uint8_t row, const char *codes)
{
    lcdkit_print(column, row, (const uint8_t *)codes, true);
}

LCDKIT_FUNCTION void lcd_print_flash(uint8_t column, uint8_t row, const char *codes)
{
    lcdkit_print(column, row, (const uint8_t *)codes, false);
}

LCDKIT_FUNCTION void lcd_print_block(uint8_t column, uint8_t row, const uint8_t *codes,
                                     uint8_t columns, uint8_t rows, uint16_t stride)
{
    uint8_t line[LCD_COLUMNS];
    for (uint16_t y = 0; y < rows; y++) {
        uint16_t count = 0;
        for (; count < columns && count < LCD_COLUMNS; count++)
            line[count] = LCDKIT_READ_BYTE(codes + (size_t)y * stride + count);
        lcdkit_write_clipped(column, (uint16_t)(row + y), line, count);
    }
    lcdkit_finish();
}

LCDKIT_FUNCTION void lcd_print_code(uint8_t column, uint8_t row, uint8_t code)
{
    lcdkit_write_clipped(column, row, &code, 1);
    lcdkit_finish();
}

#if LCDKIT_SLOT_BYTES
LCDKIT_FUNCTION void lcd_load_glyph_ram(uint8_t slot, const uint8_t *rows)
{
    lcdkit_write_glyph(slot % (64 / LCDKIT_SLOT_BYTES), rows);
}

LCDKIT_FUNCTION void lcd_load_glyph(uint8_t slot, const uint8_t *rows)
{
    uint8_t copy[LCDKIT_SLOT_BYTES];
    for (uint8_t i = 0; i < LCDKIT_SLOT_BYTES; i++)
        copy[i] = LCDKIT_READ_BYTE(rows + i);
    lcd_load_glyph_ram(slot, copy);
}

LCDKIT_FUNCTION void lcd_load_glyphs(const uint8_t *cgram, uint8_t size)
{
    for (uint8_t slot = 0; slot < size / LCDKIT_SLOT_BYTES; slot++)
        lcd_load_glyph(slot, cgram + slot * LCDKIT_SLOT_BYTES);
}
#endif
