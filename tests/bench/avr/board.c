/* The bus only stores each byte in a register, and the delays are empty. */
#include <avr/io.h>

#include "lcd.h"

void lcd_init_pins(void)
{
}

void lcd_set_data(uint8_t byte)
{
    GPIOR1 = byte;
}

void lcd_set_pin(enum lcd_pin pin, bool high)
{
    (void)pin;
    (void)high;
}

void lcd_delay_us(uint16_t us)
{
    (void)us;
}
