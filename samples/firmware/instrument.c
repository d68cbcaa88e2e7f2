/* An instrument on any graphic panel. It needs no frame buffer, and sends only what has changed. */
#include "lcd.h"

#include "big.h"
#include "icon.h"
#include "small.h"

enum { NUMBER_WIDTH = 60, BAR_TOP = 17, BAR_WIDTH = 48, BAR_HEIGHT = 6 };

static const lcd_font big_font = LCD_FONT(big, BIG), small_font = LCD_FONT(small, SMALL);
static const char label[] LCDKIT_FLASH = "Größe", menu_row[] LCDKIT_FLASH = "Kalibrieren";

static int16_t tenths = 215;
static uint8_t percent = 60;

static void draw(lcd_canvas *canvas)
{
    lcd_bitmap(canvas, 0, 0, icon, ICON_WIDTH, ICON_HEIGHT);
    lcd_text(canvas, 19, 3, &small_font, label, LCD_TEXT_IN_FLASH);
    lcd_number(canvas, LCD_WIDTH, 0, &big_font, tenths, 1, LCD_ALIGN_RIGHT);

    lcd_frame(canvas, 0, BAR_TOP, BAR_WIDTH, BAR_HEIGHT);
    lcd_fill(canvas, 1, BAR_TOP + 1, (int16_t)(percent * (BAR_WIDTH - 2) / 100), BAR_HEIGHT - 2);

    lcd_text(canvas, 2, 24, &small_font, menu_row, LCD_TEXT_IN_FLASH);
    canvas->mode = LCD_DOTS_INVERT;
    lcd_fill(canvas, 0, 23, LCD_WIDTH, 9);
}

int main(void)
{
    lcd_init();
    lcd_show(draw);
    lcd_delay_ms(500);

    tenths = -35;
    percent = 25;
    lcd_show_box(draw, LCD_WIDTH - NUMBER_WIDTH, 0, NUMBER_WIDTH, BIG_HEIGHT);
    lcd_show_box(draw, 0, BAR_TOP, BAR_WIDTH, BAR_HEIGHT);
    return 0;
}
