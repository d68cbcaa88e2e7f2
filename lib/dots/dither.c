#include "dots/dither.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The share of dots to drive for each grey value, from 0 to FULL_INK. */
enum { FULL_INK = 4096 };
struct ink_curve {
    int32_t of[256];
};

static inline bool is_pure(int32_t ink)
{
    return ink == 0 || ink == FULL_INK;
}

/*
 * Direct binary search. The eye is modelled as a Gaussian blur, and the cost is the squared
 * difference between the blurred dots and the blurred source. Each dot in turn is flipped, or
 * swapped with a neighbour, if that lowers the cost. Keeping the error correlated with the blur's
 * own autocorrelation makes each trial a few additions. It is all integers, so every machine gets
 * the same dots.
 */

enum {
    RADIUS = 6,       /* dots; the bell below rounds to 0 beyond it */
    MOST_PASSES = 24, /* bounds the time; a pass that changes nothing ends the search sooner */
};

/* 256 exp(-d^2 / 4s^2) for s = 1.3 dots: the autocorrelation along one axis. */
static const int32_t bell[2 * RADIUS + 1] = {1, 6, 24, 68, 142, 221, 256, 221, 142, 68, 24, 6, 1};

struct search {
    const struct raster *gray;
    const struct ink_curve *ink;
    struct bitmap *dots;
    int32_t *field; /* with a border of RADIUS; one whole dot of error weighs bell x bell */
    int32_t stride;
    /* Laid out like the field: how a flip would change the ink, 1 or -1; 0 for a dot that must
     * stay. */
    int8_t *signs;
};

static int32_t *field_at(const struct search *search, int32_t x, int32_t y)
{
    return search->field + (y + RADIUS) * search->stride + x + RADIUS;
}

static int32_t overlap(int32_t dx, int32_t dy)
{
    return bell[RADIUS + dx] * bell[RADIUS + dy];
}

static void flip(struct search *search, int32_t x, int32_t y)
{
    int8_t *sign = search->signs + (field_at(search, x, y) - search->field);
    bitmap_set(search->dots, x, y, *sign > 0);
    for (int32_t dy = -RADIUS; dy <= RADIUS; dy++) {
        int32_t *row = field_at(search, x - RADIUS, y + dy);
        const int32_t weight = *sign * bell[RADIUS + dy];
        for (int32_t i = 0; i <= 2 * RADIUS; i++)
            row[i] += weight * bell[i];
    }
    *sign = (int8_t) - *sign;
}

static int32_t ink_at(const struct search *search, int32_t x, int32_t y)
{
    return search->ink->of[search->gray->pixels[y * search->gray->width + x]];
}

/* The bell is separable, so each row's error is spread along it and then across the rows. */
static void add_row_of_errors(struct search *search, int32_t y, int32_t *errors)
{
    const int32_t width = search->gray->width;
    int32_t *restrict along = errors + search->stride;
    for (int32_t x = 0; x < width; x++) {
        const int32_t ink = ink_at(search, x, y), driven = search->dots->dots[y * width + x];
        errors[RADIUS + x] = driven * FULL_INK - ink;
        search->signs[field_at(search, x, y) - search->field] =
            (int8_t)(is_pure(ink) ? 0 : 1 - 2 * driven);
    }
    for (int32_t x = 0; x < width; x++) {
        along[x] = 0;
        for (int32_t i = 0; i <= 2 * RADIUS; i++)
            along[x] += bell[i] * errors[x + i];
    }
    for (int32_t dy = -RADIUS; dy <= RADIUS; dy++) {
        int32_t *restrict row = field_at(search, 0, y + dy);
        for (int32_t x = 0; x < width; x++)
            row[x] += along[x] * bell[RADIUS + dy] / FULL_INK;
    }
}

/* Most trials fail, and a branch on a neighbour's state cannot be predicted. So each cost carries
 * its direction in its low bits, and the least is found without one. */
static bool improve_dot(struct search *search, int32_t x, int32_t y)
{
    enum { NO_SWAP = 0, DIRECTIONS = 16, BARRED = 1 << 30 };
    const int32_t *field = field_at(search, x, y);
    const int8_t *signs = search->signs + (field - search->field);
    const int32_t sign = (int32_t)*signs, flip_cost = overlap(0, 0) + 2 * sign * *field;
    if (sign == 0)
        return false;
    int32_t best = flip_cost * DIRECTIONS + NO_SWAP;
    for (int32_t i = 0; i < 9; i++) {
        const int32_t dx = i % 3 - 1, dy = i / 3 - 1, at = dy * search->stride + dx;
        const int32_t cost = flip_cost + overlap(0, 0) - 2 * overlap(dx, dy) - 2 * sign * field[at];
        best = min32(best, cost * DIRECTIONS + 1 + i + (signs[at] != -sign) * BARRED);
    }
    if (best >= 0)
        return false;
    const int32_t direction = (int32_t)((uint32_t)best % DIRECTIONS);
    flip(search, x, y);
    if (direction != NO_SWAP)
        flip(search, x + (direction - 1) % 3 - 1, y + (direction - 1) / 3 - 1);
    return true;
}

static void search_all(struct search *search, int32_t *scratch)
{
    const int32_t width = search->gray->width, height = search->gray->height;
    for (int32_t y = 0; y < height; y++)
        add_row_of_errors(search, y, scratch);
    /* For each row, the last pass that has to look at it: a flip reaches only so far. */
    int32_t *due = scratch + 2 * search->stride + RADIUS + 2;
    for (int32_t pass = 0; pass < MOST_PASSES; pass++) {
        for (int32_t y = 0; y < height; y++) {
            bool improved = false;
            for (int32_t x = due[y] < pass ? width : 0; x < width; x++)
                improved |= improve_dot(search, x, y);
            for (int32_t dy = -RADIUS - 2; improved && dy <= RADIUS + 2; dy++)
                due[y + dy] = max32(due[y + dy], pass + (dy <= 0));
        }
    }
}

WIDE_VECTORS static void search_all_wide(struct search *search, int32_t *scratch)
{
    search_all(search, scratch);
}

/* Improves `dots` by direct binary search, for `--dither best`. */
static bool search_best_dots(const struct raster *gray, const struct ink_curve *ink,
                             struct bitmap *dots, lcdkit_error *err)
{
    const int32_t stride = gray->width + 2 * RADIUS, rows = gray->height + 2 * RADIUS;
    struct search search = {gray,   ink,
                            dots,   allocate(area_of(stride, rows), sizeof *search.field, err),
                            stride, allocate(area_of(stride, rows), 1, err)};
    int32_t *scratch = allocate(area_of(stride, 2) + (size_t)rows + 4, sizeof *scratch, err);
    const bool ok = search.field && search.signs && scratch;
    if (ok && has_wide_vectors())
        search_all_wide(&search, scratch);
    else if (ok)
        search_all(&search, scratch);
    free(search.field);
    free(search.signs);
    free(scratch);
    return ok;
}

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
