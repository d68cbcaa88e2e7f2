#include "image/png_filter.h"

#include <stdlib.h>
#include <string.h>

enum filter { NONE, SUB, UP, AVERAGE, PAETH };

static int32_t paeth(int32_t left, int32_t up, int32_t corner)
{
    const int32_t to_left = abs(up - corner), to_up = abs(left - corner),
                  to_corner = abs(left + up - 2 * corner);
    return to_left <= to_up && to_left <= to_corner ? left : to_up <= to_corner ? up : corner;
}

bool png_unfilter(const uint8_t *filtered, const uint8_t *above, uint8_t *row, size_t size,
                  size_t pixel_size)
{
    const uint8_t filter = *filtered++, *left = row - pixel_size, *corner = above - pixel_size;
    if (filter == NONE)
        memcpy(row, filtered, size);
    for (size_t i = 0; filter == SUB && i < size; i++)
        row[i] = (uint8_t)(filtered[i] + left[i]);
    for (size_t i = 0; filter == UP && i < size; i++)
        row[i] = (uint8_t)(filtered[i] + above[i]);
    for (size_t i = 0; filter == AVERAGE && i < size; i++)
        row[i] = (uint8_t)(filtered[i] + (left[i] + above[i]) / 2);
    for (size_t i = 0; filter == PAETH && i < size; i++)
        row[i] = (uint8_t)(filtered[i] + paeth(left[i], above[i], corner[i]));
    return filter <= PAETH;
}
