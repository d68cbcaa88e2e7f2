#include "dots/dither.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "dots/dither_search.h"

static struct ink_curve make_curve(uint8_t threshold, double gamma)
{
    /* JPEG noise moves black and white by a step or two, which must not become stray dots. */
    enum { NOISE_LEVELS = 2 };
    struct ink_curve ink;
    for (int32_t value = 0; value < 256; value++) {
        const double shifted = value < threshold
                                   ? 128.0 * value / threshold
                                   : 255 - 127.0 * (255 - value) / max32(255 - threshold, 1);
        const int32_t share = (int32_t)lround((double)FULL_INK * (1 - pow(shifted / 255, gamma)));
        ink.of[value] = value <= NOISE_LEVELS ? FULL_INK : value >= 255 - NOISE_LEVELS ? 0 : share;
    }
    return ink;
}

/* Where a dot's error goes, in sixteenths: [rows below][two behind to two ahead]. */
enum { KERNEL_ROWS = 3, REACH = 2 };
typedef int32_t kernel[KERNEL_ROWS][2 * REACH + 1];
static const kernel floyd_steinberg = {{0, 0, 0, 7, 0}, {0, 3, 5, 1, 0}};
static const kernel atkinson = {{0, 0, 0, 2, 2}, {0, 2, 2, 2, 0}, {0, 0, 2, 0, 0}};

static bool diffuse(const struct raster *gray, const struct ink_curve *ink, const kernel weights,
                    struct bitmap *dots, lcdkit_error *err)
{
    const int32_t stride = gray->width + 2 * REACH;
    int32_t *errors = allocate(area_of(stride, KERNEL_ROWS), sizeof *errors, err);
    if (!errors)
        return false;
    for (int32_t y = 0; y < gray->height; y++) {
        int32_t *rows[KERNEL_ROWS];
        for (int32_t i = 0; i < KERNEL_ROWS; i++)
            rows[i] = errors + (y + i) % KERNEL_ROWS * stride + REACH;
        for (int32_t x = 0; x < gray->width; x++) {
            const int32_t own = ink->of[gray->pixels[y * gray->width + x]];
            const int32_t wanted = is_pure(own) ? own : own + rows[0][x] / 16;
            const bool driven = wanted >= FULL_INK / 2;
            dots->dots[y * gray->width + x] = driven;
            const int32_t error = wanted - (driven ? FULL_INK : 0);
            for (int32_t i = 0; error && i < KERNEL_ROWS; i++)
                for (int32_t dx = -REACH; dx <= REACH; dx++)
                    rows[i][x + dx] += error * weights[i][dx + REACH];
        }
        memset(rows[0] - REACH, 0, (size_t)stride * sizeof *errors);
    }
    free(errors);
    return true;
}

/* The 8x8 Bayer matrix: each dot depends on its own pixel alone, so still areas stay still. */
static void order(const struct raster *gray, const struct ink_curve *ink, struct bitmap *dots)
{
    int32_t limits[8][8];
    for (int32_t y = 0; y < 8; y++) {
        for (int32_t x = 0; x < 8; x++) {
            int32_t rank = 0;
            for (int32_t bit = 0; bit < 3; bit++)
                rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
            limits[y][x] = (2 * rank + 1) * FULL_INK / 128;
        }
    }
    for (int32_t y = 0, at = 0; y < gray->height; y++)
        for (int32_t x = 0; x < gray->width; x++, at++)
            dots->dots[at] = ink->of[gray->pixels[at]] > limits[y % 8][x % 8];
}

bool dither(const struct raster *gray, enum dither method, uint8_t threshold, double gamma,
            struct bitmap *dots, lcdkit_error *err)
{
    if (!bitmap_init(dots, gray->width, gray->height, err))
        return false;
    if (method == DITHER_NONE) {
        for (size_t i = 0; i < area_of(gray->width, gray->height); i++)
            dots->dots[i] = gray->pixels[i] < threshold;
        return true;
    }
    const struct ink_curve ink = make_curve(threshold, gamma);
    if (method == DITHER_BAYER) {
        order(gray, &ink, dots);
        return true;
    }
    return diffuse(gray, &ink, method == DITHER_ATKINSON ? atkinson : floyd_steinberg, dots, err) &&
           (method != DITHER_BEST || search_best_dots(gray, &ink, dots, err));
}
