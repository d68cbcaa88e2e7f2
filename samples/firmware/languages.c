/* Translated text with printf values on a graphic panel, drawn into a whole frame. */
#include <stdio.h>

#include "lcd.h"

#include "texts.h"

enum { LINE_BYTES = 48, READING = 21 };

static const lcd_font font = LCD_FONT(texts_font, TEXTS_FONT);
static uint8_t frame[LCD_SIZE];

static void draw_row(lcd_canvas *canvas, int16_t y, const char *const *table, uint8_t index)
{
    char line[LINE_BYTES];
    snprintf_P(line, sizeof line, pgm_read_ptr(&table[index]), READING);
    lcd_text(canvas, 0, y, &font, line, LCD_ALIGN_LEFT);
}

int main(void)
{
    lcd_canvas canvas;
    lcd_init();
    lcd_panel_canvas(&canvas, frame, 0, LCD_HEIGHT);
    for (uint8_t language = 0; language < TEXTS_LANGUAGE_COUNT; language++) {
        const char *const *table = pgm_read_ptr(&texts_language_table[language]);
        lcd_erase(&canvas);
        draw_row(&canvas, 1, table, TEXTS_TEMPERATURE);
        draw_row(&canvas, 11, table, TEXTS_HUMIDITY);
        draw_row(&canvas, 21, table, TEXTS_BACK);
        lcd_send(&canvas);
        lcd_delay_ms(500);
    }
    return 0;
}
