#include "firmware/reverse.h"

LCDKIT_FUNCTION uint8_t lcdkit_reverse_dots(uint8_t byte, uint8_t dots)
{
    byte = (uint8_t)(byte << 4 | byte >> 4);
    byte = (uint8_t)((byte & 0x33) << 2 | (byte >> 2 & 0x33));
    byte = (uint8_t)((byte & 0x55) << 1 | (byte >> 1 & 0x55));
    return (uint8_t)(byte >> (8 - dots));
}
