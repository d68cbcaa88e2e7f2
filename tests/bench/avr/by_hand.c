/* The screen of the benchmark, drawn with the calls of the firmware library. */
#include <avr/io.h>

#include "lcd.h"

#include "digits.h"
#include "icon.h"
#include "letters.h"

static const lcd_font big = LCD_FONT(digits, DIGITS), small = LCD_FONT(letters, LETTERS);
static const char label[] LCDKIT_FLASH = "Größe", menu[] LCDKIT_FLASH = "Kalibrieren";
/* So that the compiler cannot work out the picture. */
static volatile int16_t reading = 215;
static volatile uint8_t level = 60;

static void draw(lcd_canvas *canvas)
{
    lcd_bitmap(canvas, 0, 0, icon, ICON_WIDTH, ICON_HEIGHT);
    lcd_text(canvas, 19, 3, &small, label, LCD_TEXT_IN_FLASH);
    lcd_number(canvas, LCD_WIDTH, 0, &big, reading, 1, LCD_ALIGN_RIGHT);
    lcd_frame(canvas, 0, 17, 48, 6);
    lcd_fill(canvas, 1, 18, (int16_t)(level * 46 / 100), 4);
    lcd_fill(canvas, 0, 23, LCD_WIDTH, 9);
    canvas->mode = LCD_DOTS_CLEAR;
    lcd_text(canvas, 0, 24, &small, menu, LCD_TEXT_IN_FLASH);
}

int main(void)
{
    lcd_init();
    GPIOR0 = 0;
    lcd_show(draw);
    GPIOR0 = 0;
    return 0;
}
