/* The driver for one or two SED1520 chips side by side. */
#include "firmware/panel/bus.c" // NOLINT(bugprone-suspicious-include): a driver is one unit

enum {
    LCDKIT_CHIP_WIDTH = (LCDKIT_MODULE_WIDTH + LCDKIT_CHIPS - 1) / LCDKIT_CHIPS,
    LCDKIT_RAM_COLUMNS = 80,
    LCDKIT_PAGES = (LCDKIT_MODULE_HEIGHT + 7) / 8
};

/* Returns the strobe of the chip. */
static enum lcd_pin lcdkit_select(uint8_t chip)
{
    if (!LCDKIT_HAS_SELECTS)
        return chip ? LCD_E2 : LCD_E1;
    lcd_set_pin(LCD_CS1, chip != 0);
    if (LCDKIT_CHIPS == 2)
        lcd_set_pin(LCD_CS2, chip == 0);
    return LCD_E1;
}

static void lcdkit_command(enum lcd_pin strobe, uint8_t command)
{
    lcd_set_pin(LCD_RS, false);
    lcdkit_strobe(strobe, command, 1);
}

/* The column in the RAM of a chip. With its ADC reversed, the glass shows the last columns. */
static uint8_t lcdkit_column(uint8_t chip, uint8_t x)
{
    const uint8_t right = chip ? LCDKIT_MODULE_WIDTH : LCDKIT_CHIP_WIDTH;
    if (LCDKIT_MIRRORED >> chip & 1)
        return (uint8_t)(x + LCDKIT_RAM_COLUMNS - right);
    return (uint8_t)(chip ? x - LCDKIT_CHIP_WIDTH : x);
}

LCDKIT_FUNCTION void lcdkit_write_line(uint16_t line, uint16_t first, const uint8_t *bytes,
                                       uint16_t count)
{
    const uint8_t end = (uint8_t)(first + count);
    for (uint8_t x = (uint8_t)first; x < end;) {
        const uint8_t chip = x >= (uint8_t)LCDKIT_CHIP_WIDTH;
        const enum lcd_pin strobe = lcdkit_select(chip);
        lcdkit_command(strobe, (uint8_t)(0xB8 + line));
        lcdkit_command(strobe, lcdkit_column(chip, x));
        lcd_set_pin(LCD_RS, true);
        do
            lcdkit_strobe(strobe, bytes ? *bytes++ : 0, 1);
        while (++x != end && x != (uint8_t)LCDKIT_CHIP_WIDTH);
    }
}

LCDKIT_FUNCTION void lcd_init(void)
{
    lcdkit_start_bus();
    for (uint8_t chip = 0; chip < LCDKIT_CHIPS; chip++) {
        const enum lcd_pin strobe = lcdkit_select(chip);
        lcdkit_command(strobe, 0xEE);                                    /* end read-modify-write */
        lcdkit_command(strobe, 0xA4);                                    /* static drive off */
        lcdkit_command(strobe, LCDKIT_MODULE_HEIGHT > 16 ? 0xA9 : 0xA8); /* duty */
        lcdkit_command(strobe, (uint8_t)(0xA0 + (LCDKIT_MIRRORED >> chip & 1))); /* ADC */
        lcdkit_command(strobe, 0xC0); /* start at line 0 */
    }
    for (uint8_t page = 0; page < (uint8_t)LCDKIT_PAGES; page++)
        lcdkit_write_line(page, 0, NULL, LCDKIT_MODULE_WIDTH);
    for (uint8_t chip = 0; chip < LCDKIT_CHIPS; chip++)
        lcdkit_command(lcdkit_select(chip), 0xAF); /* display on */
}
