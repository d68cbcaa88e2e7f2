/* Three screens in two languages, from pl.txt and ru.txt, on a 20x4 HD44780. */
#include <stdio.h>

#include "hd44780.h"
#include "lcd_bus.h"

#include "menu.h"

enum { COLUMNS = 20, SCREENS = 3 };

static const struct language {
    const char *const *table;
    const uint8_t *glyphs[SCREENS];
} languages[] = {
    {menu_pl_table, {menu_pl_climate_cgram, menu_pl_setup_cgram, menu_pl_alarm_cgram}},
    {menu_ru_table, {menu_ru_climate_cgram, menu_ru_setup_cgram, menu_ru_alarm_cgram}},
};

static const uint8_t screens[SCREENS][4] = {
    {MENU_TEMPERATURE, MENU_HUMIDITY, MENU_BACK, MENU_COUNT},
    {MENU_LANGUAGE, MENU_BRIGHTNESS, MENU_SOUND, MENU_BACK},
    {MENU_FAULT, MENU_ADVICE, MENU_BACK, MENU_COUNT},
};

static void show(const struct language *language, int screen, int reading)
{
    hd44780_clear();
    hd44780_load_some_glyphs(language->glyphs[screen], MENU_CGRAM_BYTES);
    for (uint8_t row = 0; row < 4 && screens[screen][row] != MENU_COUNT; row++) {
        char line[COLUMNS + 1];
        snprintf_P(line, sizeof line, pgm_read_ptr(&language->table[screens[screen][row]]),
                   reading);
        hd44780_start_row(row, COLUMNS);
        for (const char *code = line; *code; code++)
            hd44780_put(*code);
    }
}

int main(void)
{
    hd44780_init();
    int reading = 21;
    for (int language = 0; language < 2; language++) {
        for (int screen = 0; screen < SCREENS; screen++) {
            show(&languages[language], screen, reading++);
            lcd_delay_ms(1000);
        }
    }
    return 0;
}
