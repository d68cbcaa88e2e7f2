#include "lc7981.h"

#include "rows_font.h"
#include "rows_logo.h"

int main(void)
{
    static const struct lcd_font font = LCD_FONT(small, SMALL);
    lc7981_init();
    lc7981_draw(0, 30, logo, LOGO_STRIDE, LOGO_HEIGHT);
    lc7981_print(21, 75, &font, "Привет, мир! 21°C");
    return 0;
}
