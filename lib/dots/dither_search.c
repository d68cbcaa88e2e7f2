/*
 * Direct binary search. The eye is modelled as a Gaussian blur, and the cost is the squared
 * difference between the blurred dots and the blurred source. Each dot in turn is flipped, or
 * swapped with a neighbour, if that lowers the cost. Keeping the error correlated with the blur's
 * own autocorrelation makes each trial a few additions. It is all integers, so every machine gets
 * the same dots.
 */
#include "dots/dither_search.h"

#include <stdlib.h>

enum { RADIUS = 6, MOST_PASSES = 24 };

/* 256 exp(-d^2 / 4s^2) for s = 1.3 dots: the autocorrelation along one axis. */
static const int32_t bell[2 * RADIUS + 1] = {1, 6, 24, 68, 142, 221, 256, 221, 142, 68, 24, 6, 1};

struct search {
    const struct raster *gray;
    const struct ink_curve *ink;
    struct bitmap *dots;
    int32_t *field; /* with a border of RADIUS; one whole dot of error weighs bell x bell */
    int32_t stride;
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
    const bool driven = !bitmap_get(search->dots, x, y);
    bitmap_set(search->dots, x, y, driven);
    for (int32_t dy = -RADIUS; dy <= RADIUS; dy++) {
        int32_t *row = field_at(search, x, y + dy);
        for (int32_t dx = -RADIUS; dx <= RADIUS; dx++)
            row[dx] += driven ? overlap(dx, dy) : -overlap(dx, dy);
    }
}

static int32_t ink_at(const struct search *search, int32_t x, int32_t y)
{
    return search->ink->of[search->gray->pixels[y * search->gray->width + x]];
}

/* The bell is separable, so each row's error is spread along it and then across the rows. */
static void add_row_of_errors(struct search *search, int32_t y)
{
    const int32_t width = search->gray->width;
    for (int32_t x = 0; x < width; x++) {
        int32_t along = 0;
        for (int32_t at = max32(x - RADIUS, 0); at <= min32(x + RADIUS, width - 1); at++)
            along += bell[RADIUS + at - x] *
                     (search->dots->dots[y * width + at] * FULL_INK - ink_at(search, at, y));
        for (int32_t dy = -RADIUS; dy <= RADIUS; dy++)
            *field_at(search, x, y + dy) += along * bell[RADIUS + dy] / FULL_INK;
    }
}

static bool improve_dot(struct search *search, int32_t x, int32_t y)
{
    const bool driven = bitmap_get(search->dots, x, y);
    const int32_t sign = driven ? -1 : 1;
    const int32_t flip_cost = overlap(0, 0) + 2 * sign * *field_at(search, x, y);
    int32_t best = flip_cost, best_dx = 0, best_dy = 0;
    for (int32_t dy = -1; dy <= 1; dy++) {
        for (int32_t dx = -1; dx <= 1; dx++) {
            if (!bitmap_holds(search->dots, x + dx, y + dy) ||
                bitmap_get(search->dots, x + dx, y + dy) == driven)
                continue;
            const int32_t cost = flip_cost + overlap(0, 0) - 2 * overlap(dx, dy) -
                                 2 * sign * *field_at(search, x + dx, y + dy);
            if (cost < best && !is_pure(ink_at(search, x + dx, y + dy))) {
                best = cost;
                best_dx = dx;
                best_dy = dy;
            }
        }
    }
    if (best >= 0)
        return false;
    flip(search, x, y);
    if (best_dx || best_dy)
        flip(search, x + best_dx, y + best_dy);
    return true;
}

bool search_best_dots(const struct raster *gray, const struct ink_curve *ink, struct bitmap *dots,
                      lcdkit_error *err)
{
    struct search search = {gray, ink, dots, NULL, gray->width + 2 * RADIUS};
    search.field =
        allocate(area_of(search.stride, gray->height + 2 * RADIUS), sizeof *search.field, err);
    if (!search.field)
        return false;
    for (int32_t y = 0; y < gray->height; y++)
        add_row_of_errors(&search, y);

    bool improved = true;
    for (int32_t pass = 0; improved && pass < MOST_PASSES; pass++) {
        improved = false;
        for (int32_t y = 0; y < gray->height; y++)
            for (int32_t x = 0; x < gray->width; x++)
                improved |= !is_pure(ink_at(&search, x, y)) && improve_dot(&search, x, y);
    }
    free(search.field);
    return true;
}
