#include "dots/spots.h"

enum { WHOLE = 256, MOST_SAMPLES = 16 };

/* The pixels under one dot along one axis, in 256ths. Of very many, some stand for all. */
struct reach {
    int32_t from, to, step;
};

static struct reach reach_of(double start, double length, int32_t index, int32_t count,
                             int32_t limit)
{
    const int32_t from =
        clamp32((int32_t)((start + length * index / count) * WHOLE), 0, limit * WHOLE - 1);
    const int32_t to =
        clamp32((int32_t)((start + length * (index + 1) / count) * WHOLE), from + 1, limit * WHOLE);
    return (struct reach){from, to, max32(1, (to - from) / WHOLE / MOST_SAMPLES)};
}

static int32_t weight_of(struct reach reach, int32_t pixel)
{
    return min32((pixel + reach.step) * WHOLE, reach.to) - max32(pixel * WHOLE, reach.from);
}

static struct spot sample(const struct raster *source, struct reach across, struct reach down)
{
    struct spot spot = {.darkest = 255};
    int64_t total = 0, opaque = 0, light = 0, blue = 0, red = 0;
    for (int32_t y = down.from / WHOLE; y * WHOLE < down.to; y += down.step) {
        for (int32_t x = across.from / WHOLE; x * WHOLE < across.to; x += across.step) {
            const size_t at = index_of(source, x, y);
            const struct colour colour = colour_at(source, at);
            const int32_t alpha = alpha_at(source, at);
            const int64_t area = (int64_t)weight_of(across, x) * weight_of(down, y),
                          weight = area * alpha;
            total += area;
            opaque += weight;
            light += weight * colour.light;
            blue += weight * colour.blue;
            red += weight * colour.red;
            spot.peak_alpha = (uint8_t)max32(spot.peak_alpha, alpha);
            spot.darkest = (uint8_t)min32(spot.darkest, alpha < 128 ? 255 : colour.light);
            spot.lightest = (uint8_t)max32(spot.lightest, alpha < 128 ? 0 : colour.light);
        }
    }
    if (opaque && total) {
        spot.colour = (struct colour){(int16_t)(light / opaque), (int16_t)(blue / opaque),
                                      (int16_t)(red / opaque)};
        spot.alpha = (uint8_t)((opaque + total / 2) / total);
    }
    spot.cover = spot.alpha >= 128 ? COVER_SOLID : COVER_NONE;
    return spot;
}

bool spots_sample(const struct raster *source, struct window window, int32_t width, int32_t height,
                  struct spots *spots, lcdkit_error *err)
{
    *spots = (struct spots){width, height, width + 2 * SPOT_BORDER, NULL};
    spots->all = allocate((size_t)spot_count(spots), sizeof *spots->all, err);
    for (int32_t y = 0; spots->all && y < height; y++) {
        const struct reach down = reach_of(window.y, window.height, y, height, source->height);
        for (int32_t x = 0; x < width; x++)
            spots->all[spot_index(spots, x, y)] =
                sample(source, reach_of(window.x, window.width, x, width, source->width), down);
    }
    return spots->all != NULL;
}

void spots_free(struct spots *spots)
{
    free(spots->all);
    spots->all = NULL;
}
