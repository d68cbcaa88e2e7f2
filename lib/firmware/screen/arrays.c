#include "firmware/screen/arrays.h"

LCDKIT_FUNCTION bool lcdkit_arrays_differ(const void *a, const void *b, uint16_t size, bool is_text)
{
    const uint8_t *first = (const uint8_t *)a, *second = (const uint8_t *)b;
    for (; size > 0 && *first == *second; size--, first++, second++)
        if (is_text && *first == 0)
            return false;
    return size > 0;
}
