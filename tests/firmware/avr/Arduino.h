// The pin functions of an Arduino core. The pins that the comment of lcd.h proposes lead to those
// of board.c: 2 to 9 are port D, and 10, 11, 12, A0, A1 and A2 are port B.
#pragma once

#include <avr/io.h>
#include <stdint.h>
#include <stdlib.h>
#include <util/delay_basic.h>

enum { LOW, HIGH, OUTPUT = 1, A0 = 14, A1, A2, A3 };

static inline void set_pin_bit(volatile uint8_t &port_d, volatile uint8_t &port_b, uint8_t pin,
                               bool high)
{
    if (pin < 2 || pin == 13 || pin > A2)
        abort();
    volatile uint8_t &port = pin < 10 ? port_d : port_b;
    const uint8_t bit = (uint8_t)(1 << (pin < 10 ? pin - 2 : pin < A0 ? pin - 10 : pin - 11));
    port = (uint8_t)(high ? port | bit : port & ~bit);
}

static inline void pinMode(uint8_t pin, uint8_t mode)
{
    set_pin_bit(DDRD, DDRB, pin, mode == OUTPUT);
}

static inline void digitalWrite(uint8_t pin, uint8_t level)
{
    set_pin_bit(PORTD, PORTB, pin, level != LOW);
}

// As the real one does, it returns 1 us early, and its count overflows above 16,383 us.
static inline void delayMicroseconds(unsigned int us)
{
    if (us > 1)
        _delay_loop_2((us - 1) * 4);
}

// It makes no clock. The sketch can read here what was asked for.
static unsigned int tone_pin, tone_hertz;

static inline void tone(uint8_t pin, unsigned int hertz)
{
    tone_pin = pin;
    tone_hertz = hertz;
}
