/* The pin functions that your board supplies, and the one bus cycle that is built on them. */
#ifndef SAMPLES_FIRMWARE_LCD_BUS_H
#define SAMPLES_FIRMWARE_LCD_BUS_H

#include <stdbool.h>
#include <stdint.h>

/* Tie R/W low: these drivers only write. Tie any chip select of an LC7981 low too. */
enum lcd_pin { LCD_RS, LCD_E1, LCD_E2, LCD_RES };

/* Makes all the pins outputs, with both strobes low. */
void lcd_init_pins(void);
void lcd_set_data(uint8_t byte);
void lcd_set_pin(enum lcd_pin pin, bool high);
/* Waits at least this long. */
void lcd_delay_us(uint16_t us);

/* Generated data is in flash, which some processors cannot read through a plain pointer. */
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define lcd_flash_byte(address) pgm_read_byte(address)
#elif defined(ESP8266)
#include <pgmspace.h>
#define lcd_flash_byte(address) pgm_read_byte(address)
#else
#define lcd_flash_byte(address) (*(const uint8_t *)(address))
#endif

/* A microsecond for each phase is slow enough for all three controllers. */
static inline void lcd_write(enum lcd_pin strobe, bool rs, uint8_t byte, uint16_t busy_us)
{
    lcd_set_pin(LCD_RS, rs);
    lcd_set_data(byte);
    lcd_delay_us(1);
    lcd_set_pin(strobe, true);
    lcd_delay_us(1);
    lcd_set_pin(strobe, false);
    lcd_delay_us(busy_us);
}

static inline void lcd_delay_ms(uint16_t ms)
{
    while (ms-- > 0)
        lcd_delay_us(1000);
}

static inline void lcd_pulse_reset(void)
{
    lcd_set_pin(LCD_RES, false);
    lcd_delay_us(100);
    lcd_set_pin(LCD_RES, true);
    lcd_delay_us(3000);
}

#endif
