/*
 * The board that run-avr simulates: the data lines on port D, and each enum lcd_pin on that bit of
 * port B. Its delays are no longer than the driver asks, so that a wait that is too short shows.
 */
#include <avr/io.h>
#include <util/delay_basic.h>

#include "lcd.h"

/* The driver must cope with any levels that the pins have at first. */
#ifndef FIRST_LEVELS
#define FIRST_LEVELS 0x00
#endif

/* One round of the delay loop takes 4 cycles of 16 MHz, and it counts to at most 65,535. */
enum { ROUNDS_IN_A_US = 4, LONGEST_LOOP_US = 16000 };

void lcd_init_pins(void)
{
    PORTB = FIRST_LEVELS;
    DDRB = 0xFF;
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
    for (; us > LONGEST_LOOP_US; us -= LONGEST_LOOP_US)
        _delay_loop_2((uint16_t)LONGEST_LOOP_US * ROUNDS_IN_A_US);
    if (us > 0)
        _delay_loop_2(us * ROUNDS_IN_A_US);
}
