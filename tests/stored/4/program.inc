/* A program for the header of ui.lcd. It shows the states of previews.txt, in their order. */
#include <string.h>

#include "lcd.h"
#include "ui.h"

int main(void)
{
    ui_values now = UI_EXAMPLE_VALUES, before;
    lcd_init();
    ui_show(&now, NULL);

    before = now;
    now.flow = UI_FLOW_MAX;
    now.mode = UI_MODE_OFF;
    now.time_ms = 500;
    strcpy(now.note, "Full");
    ui_show(&now, &before);

    before = now;
    now.screen = UI_SCREEN_SETTINGS;
    now.language = UI_LANGUAGE_DE;
    ui_show(&now, &before);
    return 0;
}
