#include "dots/scale.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static struct placement centred(int32_t width, int32_t height, struct viewport viewport)
{
    const struct rect area = {(viewport.width - width) / 2, (viewport.height - height) / 2, width,
                              height};
    return (struct placement){viewport.width, viewport.height, area, 1, 1};
}

static struct placement contain(int32_t width, int32_t height, struct viewport viewport)
{
    /* An exact multiple is pixel art being enlarged, and sharp squares matter more than shape. */
    const int32_t factor = min32(viewport.width / width, viewport.height / height);
    if (factor > 0 && (width * factor == viewport.width || height * factor == viewport.height))
        return centred(width * factor, height * factor, viewport);

    const double rows = height / viewport.dot_aspect;
    const double scale = fmin((double)viewport.width / width, viewport.height / rows);
    return centred(max32(1, (int32_t)lround(width * scale)),
                   max32(1, (int32_t)lround(rows * scale)), viewport);
}

static struct placement cover(int32_t width, int32_t height, struct viewport viewport)
{
    const double rows = height / viewport.dot_aspect;
    const double scale = fmax((double)viewport.width / width, viewport.height / rows);
    struct placement placement = centred(viewport.width, viewport.height, viewport);
    placement.used_x = fmin(1, viewport.width / (width * scale));
    placement.used_y = fmin(1, viewport.height / (rows * scale));
    return placement;
}

/* The length of the free side, when `side` becomes `wanted`. */
static int32_t in_proportion(int32_t other, int32_t side, int32_t wanted, double aspect)
{
    const double length = (double)other * wanted / side * (wanted % side ? aspect : 1);
    return max32(1, (int32_t)lround(fmin(length, INT16_MAX)));
}

struct placement place_picture(int32_t width, int32_t height, enum fit fit,
                               struct viewport viewport)
{
    if (!viewport.width != !viewport.height) {
        if (viewport.width)
            viewport.height = fit == FIT_NONE ? height
                                              : in_proportion(height, width, viewport.width,
                                                              1 / viewport.dot_aspect);
        else
            viewport.width = fit == FIT_NONE ? width
                                             : in_proportion(width, height, viewport.height,
                                                             viewport.dot_aspect);
        fit = fit == FIT_NONE ? fit : FIT_STRETCH;
    }
    const bool fits = width <= viewport.width && height <= viewport.height;
    if (viewport.width == 0 || (!viewport.exact && (fit == FIT_NONE || (fit == FIT_AUTO && fits))))
        return (struct placement){width, height, {0, 0, width, height}, 1, 1};
    if (fit == FIT_NONE || (width == viewport.width && height == viewport.height))
        return centred(width, height, viewport);
    if (fit == FIT_STRETCH)
        return centred(viewport.width, viewport.height, viewport);
    return fit == FIT_COVER ? cover(width, height, viewport) : contain(width, height, viewport);
}

/* The source pixels under one new pixel, along one axis. */
struct span {
    int32_t first, last;
    float first_share, inner_share, last_share;
};

static struct span span_of(double start, double length, int32_t index, int32_t count, int32_t limit)
{
    const double from = start + length * index / count, to = start + length * (index + 1) / count;
    const int32_t first = clamp32((int32_t)floor(from + 1e-9), 0, limit - 1);
    const int32_t last = clamp32((int32_t)ceil(to - 1e-9) - 1, first, limit - 1);
    if (first == last)
        return (struct span){first, last, 1, 0, 1};
    const double share = 1 / (to - from);
    return (struct span){first, last, (float)((first + 1 - from) * share), (float)share,
                         (float)((to - last) * share)};
}

static float share_of(const struct span *span, int32_t at)
{
    return at == span->first  ? span->first_share
           : at == span->last ? span->last_share
                              : span->inner_share;
}

/* Each product is cast, since some processors would otherwise add it with more precision. */
static void add_row(float *restrict sums, const uint8_t *restrict row, int32_t count, float share)
{
    for (int32_t x = 0; x < count; x++)
        sums[x] += (float)(share * (float)row[x]);
}

bool scale_area(const struct raster *source, struct window window, int32_t width, int32_t height,
                struct raster *scaled, lcdkit_error *err)
{
    struct span *columns = allocate((size_t)width, sizeof *columns, err);
    float *sums = allocate((size_t)source->width, sizeof *sums, err);
    const bool ok = columns && sums && raster_init(scaled, width, height, 0, err);
    for (int32_t x = 0; ok && x < width; x++)
        columns[x] = span_of(window.x, window.width, x, width, source->width);

    for (int32_t y = 0; ok && y < height; y++) {
        const int32_t left = columns[0].first, count = columns[width - 1].last - left + 1;
        const struct span rows = span_of(window.y, window.height, y, height, source->height);
        memset(sums + left, 0, (size_t)count * sizeof *sums);
        for (int32_t row = rows.first; row <= rows.last; row++)
            add_row(sums + left, source->pixels + area_of(source->width, row) + left, count,
                    share_of(&rows, row));
        for (int32_t x = 0; x < width; x++) {
            float sum = 0.5F;
            for (int32_t column = columns[x].first; column <= columns[x].last; column++)
                sum += (float)(sums[column] * share_of(&columns[x], column));
            scaled->pixels[y * width + x] = (uint8_t)min32((int32_t)sum, 255);
        }
    }
    free(columns);
    free(sums);
    return ok;
}
