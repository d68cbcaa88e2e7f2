/* Loading glyphs, and printing big digits. emit/source_part.h says how the parts are used. */
#include "firmware/liquidcrystal/support.hpp"

/* Stand-ins for what the header defines. */
enum {
    SLOTS_IN_USE = 8,
    STANDIN_COUNT = 13,
    STANDIN_ROWS = 2,
    STANDIN_POINT = 11,
    STANDIN_MINUS = 12
};
extern const uint8_t standin_cgram[64], animation_cgram[2][64];
extern const uint8_t standin[STANDIN_COUNT][STANDIN_ROWS][3], standin_widths[STANDIN_COUNT];

/* --- loader --- */
template <class Lcd> static void standin_load_glyphs(Lcd &lcd)
{
    lcdkit_load_glyphs(lcd, standin_cgram, SLOTS_IN_USE);
}

/* --- frame loader --- */
template <class Lcd> static void animation_load_glyphs(Lcd &lcd, unsigned frame)
{
    lcdkit_load_glyphs(lcd, animation_cgram[frame], SLOTS_IN_USE);
}

/* --- big digits --- */
/* Any other character is a blank of one column, which can take the place of a blinking colon. */
template <class Lcd>
static void standin_print(Lcd &lcd, uint8_t column, uint8_t top, const char *text)
{
    for (uint8_t row = 0; row < STANDIN_ROWS; row++) {
        lcd.setCursor(column, (uint8_t)(top + row));
        bool wide = false; /* the character before */
        for (const char *c = text; *c; c++) {
            int index = *c >= '0' && *c <= ':' ? *c - '0' : STANDIN_COUNT;
            if (*c == '.' || *c == '-')
                index = *c == '.' ? STANDIN_POINT : STANDIN_MINUS;
            const uint8_t width =
                index < STANDIN_COUNT ? lcdkit_read_flash(standin_widths + index) : 0;
            if (width == 0 || (width > 1 && wide))
                lcd.write((uint8_t)' ');
            for (uint8_t i = 0; i < width; i++)
                lcd.write(lcdkit_read_flash(&standin[index][row][i]));
            wide = width > 1;
        }
    }
}
