/* A menu that scrolls on an HD44780. Any strings may meet, so CGRAM is given out at run time. */
#include <stdio.h>

#include "lcd.h"

#include "list.h"

enum { READING = 21 };

static list_slots slots;

static void print_row(uint8_t language, uint8_t row, const char *text)
{
    for (uint8_t column = 0; text[column]; column++) {
        const uint8_t *glyph;
        const uint8_t code = list_language_code(language, &slots, (uint8_t)text[column], &glyph);
        if (glyph)
            lcd_load_glyph(code & 7, glyph);
        lcd_print_code(column, row, code);
    }
}

static void show(uint8_t language, uint8_t top)
{
    const char *const *table = pgm_read_ptr(&list_language_table[language]);
    lcd_clear();
    list_new_screen(&slots);
    for (uint8_t row = 0; row < LCD_ROWS; row++) {
        char line[LCD_COLUMNS + 1];
        snprintf_P(line, sizeof line, pgm_read_ptr(&table[top + row]), READING);
        print_row(language, row, line);
    }
}

int main(void)
{
    lcd_init();
    for (uint8_t language = 0; language < LIST_LANGUAGE_COUNT; language++) {
        for (uint8_t top = 0; top + LCD_ROWS <= LIST_COUNT; top++) {
            show(language, top);
            lcd_delay_ms(500);
        }
    }
    return 0;
}
