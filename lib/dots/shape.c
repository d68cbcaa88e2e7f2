#include "dots/shape.h"

#include <math.h>
#include <stdlib.h>

#include "dots/heuristic.h"

enum {
    FINEST_PIXELS = 12,     /* a dot: it divides by 2, 3 and 4, as the grids of icon sets do */
    COARSEST_PIXELS = 4,    /* a dot: with fewer, half a dot cannot be told from a quarter */
    MOST_PIXELS = 400000,   /* in all, to bound the time for a large logo */
    LOPSIDED_PER_MILLE = 3, /* of the picture may differ from its mirror image, by rounding */
    MOST_MIRRORED_DOTS =
        24 * 24, /* that count for that, so that a small letter in a large logo is no rounding */
};

static int32_t choose_fineness(struct window window, int32_t width, int32_t height)
{
    const double available = fmin(window.width / width, window.height / height);
    const double affordable = sqrt((double)MOST_PIXELS / width / height);
    return clamp32(2 * (int32_t)fmin(ceil(available / 2), floor(affordable / 2)), COARSEST_PIXELS,
                   FINEST_PIXELS);
}

static void take_ink(struct shape *shape, struct ink_levels levels)
{
    uint8_t ink_of[256];
    for (int32_t level = 0; level < 256; level++)
        ink_of[level] =
            (uint8_t)clamp32((levels.paper - level) * 255 / (levels.paper - levels.ink), 0, 255);
    const int32_t width = shape->ink.width, height = shape->ink.height;
    struct rect box = {0};
    for (int32_t y = 0; y < height; y++) {
        uint8_t *row = shape->ink.pixels + area_of(width, y);
        const uint32_t *above = shape->sums + area_of(width + 1, y);
        uint32_t *sums = shape->sums + area_of(width + 1, y + 1), in_row = 0;
        int32_t first = width, end = 0;
        for (int32_t x = 0; x < width; x++) {
            row[x] = ink_of[row[x]];
            in_row += row[x];
            sums[x + 1] = above[x + 1] + in_row;
            first = row[x] >= HALF_LEVELS ? min32(first, x) : first;
            end = row[x] >= HALF_LEVELS ? x + 1 : end;
        }
        box = rect_around(box, (struct rect){first, y, max32(end - first, 0), 1});
    }
    shape->first[ACROSS] = box.x;
    shape->end[ACROSS] = box.x + box.width;
    shape->first[DOWN] = box.y;
    shape->end[DOWN] = box.y + box.height;
}

static bool mirrors_about(const struct shape *shape, enum axis axis, int32_t mirror)
{
    const enum axis other = axis == ACROSS ? DOWN : ACROSS;
    const int32_t length = shape_length(shape, axis);
    const int32_t dots = min32(shape->dots[ACROSS] * shape->dots[DOWN], MOST_MIRRORED_DOTS);
    int32_t allowed = dots * shape->fineness * shape->fineness * LOPSIDED_PER_MILLE / 1000;
    for (int32_t line = shape->first[other]; line < shape->end[other] && allowed >= 0; line++) {
        for (int32_t at = shape->first[axis]; at < shape->end[axis]; at++) {
            const int32_t opposite = mirror - 1 - at;
            const int32_t there =
                opposite >= 0 && opposite < length ? shape_pixel(shape, axis, line, opposite) : 0;
            allowed -= shape_pixel(shape, axis, line, at) - there > HALF_LEVELS ? 2 : 0;
        }
    }
    return allowed >= 0;
}

static int32_t find_mirror(const struct shape *shape, enum axis axis)
{
    const int32_t of_picture = shape_length(shape, axis),
                  of_box = shape->first[axis] + shape->end[axis];
    if (!RULE(keep_symmetry))
        return NO_MIRROR;
    if (abs(of_box - of_picture) <= 2 * shape->fineness && mirrors_about(shape, axis, of_picture))
        return of_picture;
    return of_box != of_picture && mirrors_about(shape, axis, of_box) ? of_box : NO_MIRROR;
}

bool shape_make(const struct raster *gray, struct window window, struct ink_levels levels,
                int32_t width, int32_t height, struct shape *shape, lcdkit_error *err)
{
    const int32_t fineness = choose_fineness(window, width, height);
    *shape = (struct shape){.fineness = fineness, .dots = {width, height}};
    const bool is_as_fine = window.x == 0 && window.y == 0 && window.width == gray->width &&
                            window.height == gray->height && gray->width == width * fineness &&
                            gray->height == height * fineness && !raster_extras(gray);
    if (!(is_as_fine
              ? raster_copy(&shape->ink, gray, err)
              : scale_area(gray, window, width * fineness, height * fineness, &shape->ink, err)))
        return false;
    shape->sums =
        allocate(area_of(shape->ink.width + 1, shape->ink.height + 1), sizeof *shape->sums, err);
    if (!shape->sums)
        return false;
    take_ink(shape, levels);
    for (enum axis axis = ACROSS; axis < AXES; axis++)
        shape->mirror[axis] = find_mirror(shape, axis);
    return true;
}

int32_t shape_coverage(const struct shape *shape, int32_t left, int32_t top, int32_t right,
                       int32_t bottom)
{
    const int32_t width = shape->ink.width, height = shape->ink.height,
                  area = (right - left) * (bottom - top);
    const uint32_t *upper = shape->sums + area_of(width + 1, clamp32(top, 0, height));
    const uint32_t *lower = shape->sums + area_of(width + 1, clamp32(bottom, 0, height));
    left = clamp32(left, 0, width);
    right = clamp32(right, 0, width);
    return (int32_t)(lower[right] - lower[left] - upper[right] + upper[left]) / max32(area, 1);
}

void shape_free(struct shape *shape)
{
    raster_free(&shape->ink);
    free(shape->sums);
    shape->sums = NULL;
}
