// A Polish menu on a 16x2 LCD. Make its header first, in this folder:
//     lcdconv strings -p 1602 --for liquidcrystal ../pl.txt --name menu -o menu.h
#include <LiquidCrystal.h>

#include "menu.h"

LiquidCrystal lcd(8, 9, 4, 5, 6, 7); // RS, E, DB4 to DB7

void setup()
{
    lcd.begin(16, 2);
    menu_climate_load_glyphs(lcd);
}

void loop()
{
    char line[17];
    snprintf_P(line, sizeof line, menu_temperature_P, 21);
    lcd.clear();
    lcd.print(line);
    lcd.setCursor(0, 1);
    lcd.print(menu_back);
    delay(1000);
}
