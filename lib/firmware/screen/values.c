#include "firmware/screen/values.h"

/* It adds instead of multiplying and dividing, which is exact and takes much less code. */
LCDKIT_FUNCTION int16_t lcdkit_scale(int32_t value, int32_t low, int32_t high, int16_t most)
{
    const uint32_t part = (uint32_t)value - (uint32_t)low, whole = (uint32_t)high - (uint32_t)low;
    if (part > whole)
        return -1;
    int16_t scaled = 0;
    for (uint32_t sum = whole / 2; most > 0; most--) {
        sum += part;
        if (sum >= whole) {
            sum -= whole;
            scaled++;
        }
    }
    return scaled;
}
