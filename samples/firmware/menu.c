/* Three screens in two languages on a 20x4 HD44780. Each screen has its own set of glyphs. */
#include <stdio.h>

#include "lcd.h"

#include "texts.h"

enum { SCREENS = 3 };

static const struct screen {
    const uint8_t *const *glyphs; /* of each language */
    uint8_t count, rows[LCD_ROWS];
} screens[SCREENS] = {
    {texts_language_climate_cgram, 3, {TEXTS_TEMPERATURE, TEXTS_HUMIDITY, TEXTS_BACK}},
    {texts_language_setup_cgram, 4, {TEXTS_LANGUAGE, TEXTS_BRIGHTNESS, TEXTS_SOUND, TEXTS_BACK}},
    {texts_language_alarm_cgram, 3, {TEXTS_FAULT, TEXTS_ADVICE, TEXTS_BACK}},
};

static void show(const struct screen *screen, uint8_t language, int reading)
{
    const char *const *table = pgm_read_ptr(&texts_language_table[language]);
    lcd_clear();
    lcd_load_glyphs(pgm_read_ptr(&screen->glyphs[language]), TEXTS_CGRAM_BYTES);
    for (uint8_t row = 0; row < screen->count; row++) {
        char line[LCD_COLUMNS + 1];
        snprintf_P(line, sizeof line, pgm_read_ptr(&table[screen->rows[row]]), reading);
        lcd_print(0, row, line);
    }
}

int main(void)
{
    int reading = 21;
    lcd_init();
    for (uint8_t language = 0; language < TEXTS_LANGUAGE_COUNT; language++) {
        for (int screen = 0; screen < SCREENS; screen++) {
            show(&screens[screen], language, reading++);
            lcd_delay_ms(500);
        }
    }
    return 0;
}
