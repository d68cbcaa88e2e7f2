// The parts of an Arduino core that the recipes use. As on an AVR, flash and RAM are kept apart:
// reading one as the other ends the program.
#pragma once

#include <assert.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define PROGMEM __attribute__((section("flash")))
#define LCDKIT_FLASH PROGMEM
#define LCDKIT_GLCD_FLASH PROGMEM

extern "C" const char __start_flash[], __stop_flash[];

inline bool is_in_flash(const void *address)
{
    return address >= __start_flash && address < __stop_flash;
}

template <class T> const T *from_flash(const T *address)
{
    assert(is_in_flash(address));
    return address;
}

template <class T> const T *from_ram(const T *address)
{
    assert(!is_in_flash(address));
    return address;
}

#define pgm_read_byte(address) (*(const uint8_t *)from_flash(address))
#define pgm_read_dword(address) (*(const uint32_t *)from_flash(address))
#define memcpy_P(to, from, size) memcpy(to, from_flash(from), size)
#define strcpy_P(to, from) strcpy(to, from_flash(from))

template <class... Values>
int snprintf_P(char *to, size_t size, const char *format, Values... values)
{
    return snprintf(to, size, from_flash(format), values..., 0);
}

class __FlashStringHelper;

struct Print {
    virtual size_t write(uint8_t byte) = 0;
    void print(const char *text)
    {
        while (*from_ram(text))
            write(*text++);
    }
    void print(const __FlashStringHelper *text)
    {
        for (const char *c = (const char *)text; pgm_read_byte(c); c++)
            write(*c);
    }
};

// Each mock defines it. It prints what the display shows, as one word in hexadecimal.
void print_glass();

inline void delay(unsigned long ms)
{
    print_glass();
    printf(":%lu ", ms);
}
