/* DB0-DB7 on port D, and RS, E1, E2 and RES on PB0-PB3: an Arduino Uno's pins 0-7 and 8-11. */
#include <avr/io.h>
#include <util/delay_basic.h>

#include "lcd_bus.h"

void lcd_init_pins(void)
{
    PORTB = 1 << LCD_RES;
    DDRB = 0x0F;
    DDRD = 0xFF;
}

void lcd_set_data(uint8_t byte)
{
    PORTD = byte;
}

void lcd_set_pin(enum lcd_pin pin, bool high)
{
    PORTB = (uint8_t)(high ? PORTB | 1 << pin : PORTB & ~(1 << pin));
}

void lcd_delay_us(uint16_t us)
{
    while (us-- > 0)
        _delay_loop_2(F_CPU / 4000000); /* four cycles a count */
}
