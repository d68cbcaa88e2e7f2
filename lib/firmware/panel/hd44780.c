/* The driver for an HD44780 on 8 or 4 data lines. A module of 40x4 characters has two of them. */
#include "firmware/panel/bus.c" // NOLINT(bugprone-suspicious-include): a driver is one unit

/* The busy times at the slowest rated oscillator. */
enum { LCDKIT_NORMAL_US = 65, LCDKIT_CLEAR_US = 2300, LCDKIT_WAKE_US = 4100 };
enum { LCDKIT_SET_CGRAM = 0x40, LCDKIT_SET_DDRAM = 0x80, LCDKIT_SECOND_LINE = 0x40 };

static void lcdkit_write(uint8_t chip, bool is_data, uint8_t byte)
{
    const enum lcd_pin strobe = chip ? LCD_E2 : LCD_E1;
    lcd_set_pin(LCD_RS, is_data);
    if (LCDKIT_DATA_LINES == 4)
        lcdkit_strobe(strobe, byte, 1);
    lcdkit_strobe(strobe, (uint8_t)(byte << (8 - LCDKIT_DATA_LINES)), LCDKIT_NORMAL_US);
}

/* With one chip, the rows 2 and 3 are the far ends of the rows 0 and 1. */
static uint8_t lcdkit_address(uint8_t row, uint8_t column)
{
    if (LCDKIT_IS_SPLIT && column >= LCD_COLUMNS / 2)
        return (uint8_t)(LCDKIT_SECOND_LINE + column - LCD_COLUMNS / 2);
    return (uint8_t)(row % 2 * LCDKIT_SECOND_LINE + (LCDKIT_CHIPS == 1 && row >= 2) * LCD_COLUMNS +
                     column);
}

LCDKIT_FUNCTION void lcdkit_write_line(uint16_t line, uint16_t first, const uint8_t *bytes,
                                       uint16_t count)
{
    const uint8_t chip = LCDKIT_CHIPS == 2 && line >= 2;
    const uint8_t end = (uint8_t)(first + count);
    for (uint8_t column = (uint8_t)first; column < end; column++) {
        if (column == first || (LCDKIT_IS_SPLIT && column == LCD_COLUMNS / 2))
            lcdkit_write(chip, false, LCDKIT_SET_DDRAM | lcdkit_address((uint8_t)line, column));
        lcdkit_write(chip, true, bytes ? *bytes++ : ' ');
    }
}

LCDKIT_FUNCTION void lcdkit_write_glyph(uint8_t slot, const uint8_t *rows)
{
    for (uint8_t chip = 0; chip < LCDKIT_CHIPS; chip++) {
        lcdkit_write(chip, false, (uint8_t)(LCDKIT_SET_CGRAM + slot * LCDKIT_SLOT_BYTES));
        for (uint8_t row = 0; row < LCDKIT_SLOT_BYTES; row++)
            lcdkit_write(chip, true, rows[row]);
    }
}

LCDKIT_FUNCTION void lcd_init(void)
{
    const uint8_t function = 0x20 | (LCDKIT_DATA_LINES == 8 ? 0x10 : 0) |
                             (LCD_ROWS > 1 || LCDKIT_IS_SPLIT ? 0x08 : 0) |
                             (LCDKIT_CELL_HEIGHT > 8 ? 0x04 : 0);
    lcdkit_start_bus();
    for (uint8_t chip = 0; chip < LCDKIT_CHIPS; chip++) {
        const enum lcd_pin strobe = chip ? LCD_E2 : LCD_E1;
        /* Three single cycles reach the 8-bit mode from any state, even from half of a byte. */
        lcd_set_pin(LCD_RS, false);
        for (uint8_t i = 0; i < 3; i++)
            lcdkit_strobe(strobe, function | 0x10, LCDKIT_WAKE_US);
        if (LCDKIT_DATA_LINES == 4)
            lcdkit_strobe(strobe, function, LCDKIT_NORMAL_US);
        lcdkit_write(chip, false, function);
        lcdkit_write(chip, false, 0x01); /* clear */
        lcd_delay_us(LCDKIT_CLEAR_US);
        lcdkit_write(chip, false, 0x06); /* left to right, and no shift */
        lcdkit_write(chip, false, 0x0C); /* display on, and no cursor */
    }
}
