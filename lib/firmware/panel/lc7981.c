/* The driver for an LC7981 or an HD61830, in graphic or in character mode. */
#include "firmware/panel/bus.c" // NOLINT(bugprone-suspicious-include): a driver is one unit

/* Sanyo's busy times at the slowest oscillator, with a margin. */
enum { LCDKIT_REGISTER_US = 6, LCDKIT_DATA_US = 30 };
enum { LCDKIT_GRAPHICS = 0x02, LCDKIT_MASTER = 0x10, LCDKIT_DISPLAY_ON = 0x20 };

/* On this controller, RS high selects the instruction register. */
static void lcdkit_instruct(uint8_t instruction)
{
    lcd_set_pin(LCD_RS, true);
    lcdkit_strobe(LCD_E1, instruction, 1);
    lcd_set_pin(LCD_RS, false);
}

static void lcdkit_set_register(uint8_t instruction, uint8_t value)
{
    lcdkit_instruct(instruction);
    lcdkit_strobe(LCD_E1, value, LCDKIT_REGISTER_US);
}

LCDKIT_FUNCTION void lcdkit_write_line(uint16_t line, uint16_t first, const uint8_t *bytes,
                                       uint16_t count)
{
    const uint8_t blank = LCDKIT_MODE & LCDKIT_GRAPHICS ? 0 : ' ';
    const uint16_t address = (uint16_t)(line * LCDKIT_LINE_BYTES + first);
    /* Always both halves, and in this order: the low one can carry into the high one. */
    lcdkit_set_register(0x0A, (uint8_t)address);
    lcdkit_set_register(0x0B, (uint8_t)(address >> 8));
    lcdkit_instruct(0x0C);
    for (; count > 0 && !bytes; count--)
        lcdkit_strobe(LCD_E1, blank, LCDKIT_DATA_US);
    for (; count > 0; count--)
        lcdkit_strobe(LCD_E1, *bytes++, LCDKIT_DATA_US);
}

LCDKIT_FUNCTION void lcd_init(void)
{
    const uint16_t lines = LCDKIT_MODE & LCDKIT_GRAPHICS
                               ? LCDKIT_MODULE_HEIGHT
                               : (LCDKIT_MODULE_HEIGHT + LCDKIT_VP - 1) / LCDKIT_VP;
    lcdkit_start_bus();
    lcd_set_pin(LCD_CS1, false);
    lcdkit_set_register(0x00, LCDKIT_MASTER | LCDKIT_MODE);
    lcdkit_set_register(0x01, (LCDKIT_VP - 1) << 4 | (LCDKIT_HP - 1));
    lcdkit_set_register(0x02, LCDKIT_LINE_BYTES - 1);
    lcdkit_set_register(0x03, LCDKIT_MODULE_HEIGHT - 1); /* duty */
    lcdkit_set_register(0x08, 0);                        /* the display starts at address 0 */
    lcdkit_set_register(0x09, 0);
    for (uint16_t line = 0; line < lines; line++)
        lcdkit_write_line(line, 0, NULL, LCDKIT_LINE_BYTES);
    lcdkit_set_register(0x00, LCDKIT_DISPLAY_ON | LCDKIT_MASTER | LCDKIT_MODE);
}
