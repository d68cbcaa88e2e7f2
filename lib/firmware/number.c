#include "firmware/number.h"

/* Returns the last digit. On an 8-bit processor this is half the size and time of / and %. */
static uint8_t lcdkit_divide_by_ten(uint32_t *number)
{
    uint32_t bits = *number;
    uint8_t rest = 0;
    for (uint8_t i = 0; i < 32; i++) {
        rest = (uint8_t)(rest << 1);
        if (bits & 0x80000000)
            rest++;
        bits <<= 1;
        if (rest >= 10) {
            rest = (uint8_t)(rest - 10);
            bits |= 1;
        }
    }
    *number = bits;
    return rest;
}

LCDKIT_FUNCTION LCDKIT_APART char *lcd_format_number(char *buffer, int32_t value, uint8_t decimals,
                                                     uint8_t digits)
{
    uint32_t rest = value < 0 ? 0 - (uint32_t)value : (uint32_t)value;
    char *text = buffer + LCD_NUMBER_SIZE - 1;
    *text = '\0';
    for (uint8_t count = 0; rest > 0 || count <= decimals || count < digits;) {
        *--text = (char)('0' + lcdkit_divide_by_ten(&rest));
        if (++count == decimals)
            *--text = '.';
    }
    if (value < 0)
        *--text = '-';
    return text;
}
