/* A menu that scrolls, in two languages. Any strings may meet, so CGRAM is given out at run time.
 */
#include <stdio.h>

#include "hd44780.h"
#include "lcd_bus.h"

#include "list.h"

enum { COLUMNS = 20, ROWS = 4, READING = 21 };

static list_slots slots;

static void print_row(uint8_t language, uint8_t row, const char *text)
{
    hd44780_start_row(row, COLUMNS);
    for (uint8_t column = 0; text[column]; column++) {
        const uint8_t *glyph;
        const uint8_t code = list_language_code(language, &slots, (uint8_t)text[column], &glyph);
        if (glyph) {
            hd44780_load_glyph(code & 7, glyph);
            hd44780_set_cursor(column, row, COLUMNS);
        }
        hd44780_put((char)code);
    }
}

static void show(uint8_t language, uint8_t top)
{
    const char *const *table = pgm_read_ptr(&list_language_table[language]);
    hd44780_clear();
    list_new_screen(&slots);
    for (uint8_t row = 0; row < (uint8_t)ROWS; row++) {
        char line[COLUMNS + 1];
        snprintf_P(line, sizeof line, pgm_read_ptr(&table[top + row]), READING);
        print_row(language, row, line);
    }
}

int main(void)
{
    hd44780_init();
    for (uint8_t language = 0; language < LIST_LANGUAGE_COUNT; language++) {
        for (uint8_t top = 0; top + ROWS <= LIST_COUNT; top++) {
            show(language, top);
            lcd_delay_ms(500);
        }
    }
    return 0;
}
