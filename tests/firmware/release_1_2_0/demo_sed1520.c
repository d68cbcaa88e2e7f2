#include "sed1520.h"

#include "pages_font.h"
#include "pages_icon.h"

int main(void)
{
    static const struct lcd_font font = LCD_FONT(small, SMALL);
    sed1520_init();
    sed1520_draw(29, 0, spinner, SPINNER_WIDTH, SPINNER_PAGES);
    sed1520_print(20, 3, &font, "Привет, мир! 21°C");
    return 0;
}
