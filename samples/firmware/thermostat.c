/* Shows ../screens/thermostat.lcd. The program only changes values, and ui_show() does the rest. */
#include "lcd.h"

#include "ui.h"

enum { PAUSE_MS = 500 };

static void show(const ui_values *now)
{
    static ui_values shown;
    static bool has_shown;
    ui_show(now, has_shown ? &shown : NULL);
    shown = *now;
    has_shown = true;
    lcd_delay_ms(PAUSE_MS);
}

int main(void)
{
    ui_values now = UI_EXAMPLE_VALUES;
    lcd_init();
    show(&now);

    now.temp = 218; /* 21.8 */
    show(&now);

    now.screen = UI_SCREEN_SETTINGS;
    now.entry = UI_ENTRY_LANGUAGE;
    show(&now);

    now.language = UI_LANGUAGE_DE;
    show(&now);
    return 0;
}
