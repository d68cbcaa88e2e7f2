/* The driver for a computer. It writes each finished picture to standard output, as PBM. */
#include "firmware/panel/driver.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <time.h>
#else
#include <poll.h>
#endif

/* All files of a program that include this one share one panel. */
#if defined(_WIN32)
#define LCDKIT_SHARED __declspec(selectany)
#elif defined(__GNUC__)
#define LCDKIT_SHARED __attribute__((weak))
#else
#define LCDKIT_SHARED static
#endif

LCDKIT_SHARED uint8_t lcdkit_host_ram[LCD_SIZE] = {0};
LCDKIT_SHARED bool lcdkit_host_has_new_glyph = false;

#ifdef LCD_COLUMNS
enum { LCDKIT_HOST_BLANK = ' ' };
LCDKIT_SHARED uint8_t lcdkit_host_cgram[64] = {0};

#if LCDKIT_SLOT_BYTES
LCDKIT_FUNCTION void lcdkit_write_glyph(uint8_t slot, const uint8_t *rows)
{
    memcpy(lcdkit_host_cgram + slot * LCDKIT_SLOT_BYTES, rows, LCDKIT_SLOT_BYTES);
    lcdkit_host_has_new_glyph = true;
}
#endif

static bool lcdkit_host_dot(int32_t x, int32_t y)
{
    const int32_t column = x / LCDKIT_CELL_WIDTH, row = y / LCDKIT_CELL_HEIGHT;
    x %= LCDKIT_CELL_WIDTH;
    y %= LCDKIT_CELL_HEIGHT;
    if (column >= LCD_COLUMNS || row >= LCD_ROWS || x > 4)
        return false;
    const uint8_t code = lcdkit_host_ram[row * LCD_STRIDE + column];
    const uint8_t *rows = lcdkit_host_rom[code];
    if (LCDKIT_SLOT_BYTES && code < 16)
        rows = lcdkit_host_cgram + (code * 8 & (64 - LCDKIT_SLOT_BYTES));
    return rows[y] >> (4 - x) & 1;
}
#else
enum { LCDKIT_HOST_BLANK = 0 };

static bool lcdkit_host_dot(int32_t x, int32_t y)
{
    const int32_t dots = LCD_LAYOUT & LCDKIT_DOTS_IN_BYTE;
    const int32_t place = (LCD_LAYOUT & LCDKIT_IS_VERTICAL ? y : x) % dots;
    const int32_t bit = LCD_LAYOUT & LCDKIT_STARTS_AT_BIT_7 ? 7 - place : place;
    if (LCD_LAYOUT & LCDKIT_IS_VERTICAL)
        return lcdkit_host_ram[y / 8 * LCD_STRIDE + x] >> bit & 1;
    return lcdkit_host_ram[y * LCD_STRIDE + x / dots] >> bit & 1;
}
#endif

LCDKIT_FUNCTION void lcd_init(void)
{
#ifdef _WIN32
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    memset(lcdkit_host_ram, LCDKIT_HOST_BLANK, sizeof lcdkit_host_ram);
}

LCDKIT_FUNCTION void lcd_delay_ms(uint16_t ms)
{
    /* A new glyph changes the glass at once, and some animations print nothing after it. */
    if (lcdkit_host_has_new_glyph)
        lcdkit_finish();
#ifdef _WIN32
    for (const clock_t end = clock() + (clock_t)ms * CLOCKS_PER_SEC / 1000; clock() < end;)
        continue;
#else
    poll(NULL, 0, ms);
#endif
}

LCDKIT_FUNCTION void lcdkit_write_line(uint16_t line, uint16_t first, const uint8_t *bytes,
                                       uint16_t count)
{
    for (uint8_t *to = lcdkit_host_ram + line * LCD_STRIDE + first; count > 0; count--)
        *to++ = bytes ? *bytes++ : (uint8_t)LCDKIT_HOST_BLANK;
}

LCDKIT_FUNCTION void lcdkit_finish(void)
{
    lcdkit_host_has_new_glyph = false;
    printf("P4\n%d %d\n", LCD_WIDTH, LCD_HEIGHT);
    for (int32_t y = 0; y < LCD_HEIGHT; y++) {
        for (int32_t left = 0; left < LCD_WIDTH; left += 8) {
            int32_t byte = 0;
            for (int32_t x = left; x < left + 8; x++)
                byte = byte << 1 | (x < LCD_WIDTH && lcdkit_host_dot(x, y));
            putchar(byte);
        }
    }
    /* Firmware runs for ever, so it must end when nobody reads its pictures any more. */
    if (fflush(stdout) != 0)
        exit(EXIT_FAILURE);
}
