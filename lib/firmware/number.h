/* Fixed-point numbers as text, without printf. */
#ifndef LCDKIT_FIRMWARE_NUMBER_H
#define LCDKIT_FIRMWARE_NUMBER_H

#include "firmware/types.h"

/* The bytes of the longest number: a sign, ten digits, a point and the NUL. */
enum { LCD_NUMBER_SIZE = 13 };

/*
 * Writes `value` with 0 to 9 of its digits after the point: 215 with one decimal is "21.5". Zeros
 * in front bring it to `digits` digits in all, which is at most 10. The text ends at the end of
 * `buffer`, which has LCD_NUMBER_SIZE bytes. The function returns where it begins.
 */
LCDKIT_FUNCTION char *lcd_format_number(char *buffer, int32_t value, uint8_t decimals,
                                        uint8_t digits);

#endif
