/* On an Arduino, pin numbers take the place of the four functions. Define them in one file only. */
#if defined(ARDUINO) && defined(LCD_DATA_PINS) && !defined(LCDKIT_FIRMWARE_ARDUINO_H)
#define LCDKIT_FIRMWARE_ARDUINO_H

#include "firmware/panel/pins.h"
#include "firmware/panel/settings.h"

#if !defined(LCD_PIN_RS) || !defined(LCD_PIN_E1)
#error "Define LCD_PIN_RS and LCD_PIN_E1 before you include this file."
#elif LCDKIT_CHIPS == 2 && !LCDKIT_HAS_SELECTS && !defined(LCD_PIN_E2)
#error "This panel has a second strobe. Define LCD_PIN_E2 before you include this file."
#elif LCDKIT_CHIPS == 2 && LCDKIT_HAS_SELECTS && !(defined(LCD_PIN_CS1) && defined(LCD_PIN_CS2))
#error "This panel has selects. Define LCD_PIN_CS1 and LCD_PIN_CS2 before you include this file."
#endif

/* These may be left out, if the input is tied to its level. */
#define LCDKIT_NO_PIN 255
#ifndef LCD_PIN_E2
#define LCD_PIN_E2 LCDKIT_NO_PIN
#endif
#ifndef LCD_PIN_RES
#define LCD_PIN_RES LCDKIT_NO_PIN
#endif
#ifndef LCD_PIN_CS1
#define LCD_PIN_CS1 LCDKIT_NO_PIN
#endif
#ifndef LCD_PIN_CS2
#define LCD_PIN_CS2 LCDKIT_NO_PIN
#endif

static const uint8_t lcdkit_data_pins[] = {LCD_DATA_PINS};
static const uint8_t lcdkit_control_pins[] = {LCD_PIN_RS,  LCD_PIN_E1,  LCD_PIN_E2,
                                              LCD_PIN_RES, LCD_PIN_CS1, LCD_PIN_CS2};
static_assert(sizeof lcdkit_data_pins == LCDKIT_DATA_LINES,
              "LCD_DATA_PINS needs 8 pins, or 4 pins if this file was made with --wiring bus=4.");

void lcd_init_pins(void)
{
    /* While RES is low, a selected SED1520 takes a low E as a read, and drives the data lines. */
    lcd_set_pin(LCD_CS1, true);
    lcd_set_pin(LCD_CS2, true);
    for (uint8_t i = 0; i < sizeof lcdkit_control_pins; i++)
        if (lcdkit_control_pins[i] != LCDKIT_NO_PIN)
            pinMode(lcdkit_control_pins[i], OUTPUT);
    for (uint8_t i = 0; i < sizeof lcdkit_data_pins; i++)
        pinMode(lcdkit_data_pins[i], OUTPUT);
#ifdef LCD_PIN_CL
    tone(LCD_PIN_CL, 2000);
#endif
}

void lcd_set_data(uint8_t byte)
{
    for (uint8_t i = sizeof lcdkit_data_pins; i-- > 0; byte = (uint8_t)(byte << 1))
        digitalWrite(lcdkit_data_pins[i], byte & 0x80 ? HIGH : LOW);
}

void lcd_set_pin(enum lcd_pin pin, bool high)
{
    if (lcdkit_control_pins[pin] != LCDKIT_NO_PIN)
        digitalWrite(lcdkit_control_pins[pin], high ? HIGH : LOW);
}

/* On an AVR, delayMicroseconds() returns about 1 us early, and is right only up to 16,383 us. */
void lcd_delay_us(uint16_t us)
{
    for (; us > 10000; us = (uint16_t)(us - 10000))
        delayMicroseconds(10001);
    delayMicroseconds(us + 1U);
}

#endif
