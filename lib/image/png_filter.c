#include "image/png_filter.h"

#include <stdlib.h>
#include <string.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum filter { NONE, SUB, UP, AVERAGE, PAETH };

static int32_t paeth(int32_t left, int32_t up, int32_t corner)
{
    const int32_t to_left = abs(up - corner), to_up = abs(left - corner),
                  to_corner = abs(left + up - 2 * corner);
    return to_left <= to_up && to_left <= to_corner ? left : to_up <= to_corner ? up : corner;
}

bool png_unfilter_plainly(const uint8_t *filtered, const uint8_t *above, uint8_t *row, size_t size,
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

#ifdef __SSE2__
/* A pixel waits for the one before it, so a vector holds one pixel, with 16 bits for each channel.
 */
static __m128i load(const uint8_t *pixel)
{
    int32_t bytes;
    memcpy(&bytes, pixel, sizeof bytes);
    return _mm_unpacklo_epi8(_mm_cvtsi32_si128(bytes), _mm_setzero_si128());
}

static __m128i choose(__m128i condition, __m128i yes, __m128i no)
{
    return _mm_or_si128(_mm_and_si128(condition, yes), _mm_andnot_si128(condition, no));
}

/* The same choice as paeth(), in fewer steps after `left` is known. */
static __m128i paeth_of_pixel(__m128i left, __m128i up, __m128i corner)
{
    const __m128i thrice = _mm_add_epi16(corner, _mm_add_epi16(corner, corner)),
                  bound = _mm_sub_epi16(_mm_sub_epi16(thrice, up), left),
                  low = _mm_min_epi16(left, up), high = _mm_max_epi16(left, up);
    return choose(_mm_cmpgt_epi16(bound, low), choose(_mm_cmpgt_epi16(high, bound), corner, low),
                  high);
}

static inline void unfilter_pixels(enum filter filter, const uint8_t *filtered,
                                   const uint8_t *above, uint8_t *row, size_t size,
                                   size_t pixel_size)
{
    __m128i left = _mm_setzero_si128(), corner = left;
    for (size_t i = 0; i < size; i += pixel_size) {
        const __m128i up = load(above + i);
        const __m128i guess = filter == SUB       ? left
                              : filter == AVERAGE ? _mm_srli_epi16(_mm_add_epi16(left, up), 1)
                                                  : paeth_of_pixel(left, up, corner);
        left = _mm_add_epi8(load(filtered + i), guess);
        corner = up;
        const int32_t bytes = _mm_cvtsi128_si32(_mm_packus_epi16(left, left));
        memcpy(row + i, &bytes, sizeof bytes);
    }
}
#endif

bool png_unfilter(const uint8_t *filtered, const uint8_t *above, uint8_t *row, size_t size,
                  size_t pixel_size)
{
#ifdef __SSE2__
    switch (*filtered) {
    case SUB:
        unfilter_pixels(SUB, filtered + 1, above, row, size, pixel_size);
        return true;
    case AVERAGE:
        unfilter_pixels(AVERAGE, filtered + 1, above, row, size, pixel_size);
        return true;
    case PAETH:
        unfilter_pixels(PAETH, filtered + 1, above, row, size, pixel_size);
        return true;
    default:
        break;
    }
#endif
    return png_unfilter_plainly(filtered, above, row, size, pixel_size);
}
