#include "hd44780.h"

#include "greeting.h"

int main(void)
{
    hd44780_init();
    hd44780_load_glyphs(greeting_cgram);
    for (uint8_t row = 0; row < GREETING_ROWS; row++)
        hd44780_print(row, GREETING_COLUMNS, greeting_lines[row]);
    return 0;
}
