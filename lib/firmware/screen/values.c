#include "firmware/screen/values.h"

LCDKIT_FUNCTION int16_t lcdkit_scale(int32_t value, int32_t low, int32_t high, int16_t most)
{
    uint32_t part = (uint32_t)value - (uint32_t)low, whole = (uint32_t)high - (uint32_t)low;
    if (part > whole)
        return -1;
    /* So that the product fits 32 bits. */
    for (; whole > 0xFFFF; whole >>= 1)
        part >>= 1;
    return (int16_t)(((uint32_t)(uint16_t)part * (uint16_t)most + whole / 2) / whole);
}
