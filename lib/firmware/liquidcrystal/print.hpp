/* Printing a string at a position. emit/source_part.h says how the parts get into a header. */
#include "firmware/assets/cgram_slots.h"
#include "firmware/liquidcrystal/support.hpp"

/* Stand-ins for what the header defines. */
enum { PANEL_COLUMNS = 16, PANEL_ROWS = 2, PANEL_SPLIT = 16 };
extern const char *const *const languages_table[2];
uint8_t languages_code(uint8_t language, allstrings_slots *slots, uint8_t byte,
                       const uint8_t **glyph);

/* --- support --- */
/* The stack that a string with values takes. It has room for a whole display, and for long values.
 */
#ifndef LCDKIT_PRINT_BYTES
#define LCDKIT_PRINT_BYTES 128
#endif
#ifndef LCDKIT_LIQUIDCRYSTAL_PRINT
#define LCDKIT_LIQUIDCRYSTAL_PRINT
#include <stdio.h>

/* From the column Split on, a one-row module is wired as a second row. */
template <uint8_t Columns, uint8_t Rows, uint8_t Split> struct lcdkit_printer {
    template <class Lcd, class Code>
    static void put(Lcd &lcd, Code code_of, uint8_t left, uint8_t row, const char *text,
                    bool in_flash)
    {
        bool has_cursor = false;
        for (uint8_t column = left; row < Rows; text++) {
            const uint8_t byte = (uint8_t)(in_flash ? lcdkit_read_flash(text) : *text);
            if (byte == '\0')
                break;
            if (byte == '\n') {
                row++;
                column = left;
                has_cursor = false;
            } else if (column < Columns) {
                const uint8_t *glyph = 0;
                const uint8_t code = code_of(byte, &glyph);
                if (glyph) {
                    uint8_t rows[8];
                    for (uint8_t &dots : rows)
                        dots = lcdkit_read_flash(glyph++);
                    lcd.createChar((uint8_t)(code & 7), rows);
                }
                if (glyph || !has_cursor || column == Split)
                    lcd.setCursor((uint8_t)(column % Split), (uint8_t)(row + column / Split));
                has_cursor = true;
                lcd.write(code);
                column++;
            }
        }
    }

    template <class Lcd, class Code>
    static void print(Lcd &lcd, Code code_of, uint8_t column, uint8_t row, const char *text)
    {
        put(lcd, code_of, column, row, text, false);
    }

    template <class Lcd, class Code>
    static void print(Lcd &lcd, Code code_of, uint8_t column, uint8_t row,
                      const __FlashStringHelper *text)
    {
        put(lcd, code_of, column, row, reinterpret_cast<const char *>(text), true);
    }

    template <class Lcd, class Code, class First, class... Rest>
    static void print(Lcd &lcd, Code code_of, uint8_t column, uint8_t row,
                      const __FlashStringHelper *format, First first, Rest... rest)
    {
        char text[LCDKIT_PRINT_BYTES];
#if defined(__AVR__) || defined(ESP8266)
        snprintf_P(text, sizeof text, reinterpret_cast<const char *>(format), first, rest...);
#else
        snprintf(text, sizeof text, reinterpret_cast<const char *>(format), first, rest...);
#endif
        put(lcd, code_of, column, row, text, false);
    }
};
#endif

/* --- rows --- */
/* Prints a string from flash or RAM at a position. Any values go to its conversions. */
template <class Lcd, class Text, class... Values>
static void standin_print(Lcd &lcd, uint8_t column, uint8_t row, Text text, Values... values)
{
    lcdkit_printer<PANEL_COLUMNS, PANEL_ROWS, PANEL_SPLIT>::print(
        lcd, [](uint8_t byte, const uint8_t **) { return byte; }, column, row, text, values...);
}

/* --- runtime --- */
/* Prints a string from flash or RAM at a position. Any values go to its conversions. */
template <class Lcd, class Text, class... Values>
static void standin_print(Lcd &lcd, allstrings_slots &slots, uint8_t column, uint8_t row, Text text,
                          Values... values)
{
    lcdkit_printer<PANEL_COLUMNS, PANEL_ROWS, PANEL_SPLIT>::print(
        lcd,
        [&slots](uint8_t byte, const uint8_t **glyph) { return standin_code(&slots, byte, glyph); },
        column, row, text, values...);
}

/* --- language text --- */
static inline const __FlashStringHelper *languages_text(uint8_t language, unsigned index)
{
    return lcdkit_text_table{lcdkit_read_flash(languages_table + language)}[index];
}

/* --- language runtime --- */
template <class Lcd, class... Values>
static void languages_print(Lcd &lcd, allstrings_slots &slots, uint8_t language, uint8_t column,
                            uint8_t row, unsigned index, Values... values)
{
    lcdkit_printer<PANEL_COLUMNS, PANEL_ROWS, PANEL_SPLIT>::print(
        lcd,
        [&slots, language](uint8_t byte, const uint8_t **glyph) {
            return languages_code(language, &slots, byte, glyph);
        },
        column, row, languages_text(language, index), values...);
}
