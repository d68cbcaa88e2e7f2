/* The parallel bus. The drivers only write, so they wait as long as the slowest chip needs. */
#include "firmware/panel/driver.h"
#include "firmware/panel/pins.h"

/* One microsecond for each phase is slow enough for all three controllers, even at 3 V. */
static void lcdkit_strobe(enum lcd_pin strobe, uint8_t byte, uint16_t busy_us)
{
    lcd_set_data(byte);
    lcd_delay_us(1);
    lcd_set_pin(strobe, !LCDKIT_IS_80_FAMILY);
    lcd_delay_us(1);
    lcd_set_pin(strobe, LCDKIT_IS_80_FAMILY);
    lcd_delay_us(busy_us);
}

LCDKIT_FUNCTION void lcd_delay_ms(uint16_t ms)
{
    for (; ms > 0; ms--)
        lcd_delay_us(1000);
}

/* The level at which RES stays also tells an SED1520 which bus it has. */
static void lcdkit_start_bus(void)
{
    lcd_init_pins();
    if (LCDKIT_HAS_SELECTS)
        lcd_set_pin(LCD_CS1, true);
    if (LCDKIT_CHIPS == 2)
        lcd_set_pin(LCDKIT_HAS_SELECTS ? LCD_CS2 : LCD_E2, LCDKIT_HAS_SELECTS);
    lcd_set_pin(LCD_E1, LCDKIT_IS_80_FAMILY);
    if (LCDKIT_HAS_RESET) {
        lcd_set_pin(LCD_RES, LCDKIT_IS_80_FAMILY);
        lcd_delay_us(100);
        lcd_set_pin(LCD_RES, !LCDKIT_IS_80_FAMILY);
    }
    /* After power-on, an HD44780 needs 40 ms. The other chips need 2 ms after a reset. */
    lcd_delay_us(LCDKIT_SLOT_BYTES ? 40000 : 3000);
}

LCDKIT_FUNCTION void lcdkit_finish(void)
{
}
