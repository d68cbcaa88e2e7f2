/*
 * The four functions of lcdkit-firmware(3) for an ATmega328P. DB0 to DB7 are on port D. RS, E1, E2,
 * RES, CS1 and CS2 are on PB0 to PB5. On an Arduino Uno, those are the pins 0 to 7 and 8 to 13.
 */
#include <avr/io.h>
#include <util/delay_basic.h>

#include "lcd.h"

/* A WG12232E has no E2, so PB2 is free for its clock. Timer 1 toggles that pin by itself. */
static void start_clock(void)
{
#ifdef BOARD_MAKES_CLOCK
    enum { CLOCK_HERTZ = 2000 };
    TCCR1A = 1 << COM1B0;
    TCCR1B = 1 << WGM12 | 1 << CS10;
    OCR1A = F_CPU / 2 / CLOCK_HERTZ - 1;
#endif
}

void lcd_init_pins(void)
{
    PORTB = 1 << LCD_RES | 1 << LCD_CS1 | 1 << LCD_CS2;
    DDRB = 0x3F;
    DDRD = 0xFF;
    start_clock();
}

void lcd_set_data(uint8_t byte)
{
    PORTD = byte;
}

/* A 1 that is written to PINB toggles that pin, and cannot disturb the other pins of the port. */
void lcd_set_pin(enum lcd_pin pin, bool high)
{
    PINB = (uint8_t)((high ? ~PORTB : PORTB) & 1 << pin);
}

void lcd_delay_us(uint16_t us)
{
    while (us-- > 0)
        _delay_loop_2(F_CPU / 4000000); /* four cycles a count */
}
