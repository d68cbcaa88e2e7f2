/* The screen of the benchmark from its screen file: first all of it, and then a new number. */
#include <avr/io.h>

#include "lcd.h"

#include "ui.h"

/* Other files could change them, so the compiler cannot work out the picture. */
__attribute__((used)) ui_values now = UI_EXAMPLE_VALUES, before;

int main(void)
{
    lcd_init();
    for (const ui_values *shown = NULL; now.reading <= 216; shown = &before) {
        GPIOR0 = 0;
        ui_show(&now, shown);
        before = now;
        now.reading++;
    }
    GPIOR0 = 0;
    return 0;
}
