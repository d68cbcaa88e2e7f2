#include "dots/samples.h"
#include "dots/groups.h"

enum {
    WHOLE = 256, /* parts of a pixel, in which positions are counted */
    MOST_SAMPLES =
        16, /* pixels along one side of a dot; more would not change the mean by a level */
};

/* The pixels under one dot along one axis, in 256ths. Of very many, some stand for all. */
struct reach {
    int32_t from, to, step;
};

static struct reach reach_of(double start, double length, int32_t index, int32_t count,
                             int32_t limit)
{
    const int32_t from =
        clamp32((int32_t)((start + length * index / count) * (double)WHOLE), 0, limit * WHOLE - 1);
    const int32_t to = clamp32((int32_t)((start + length * (index + 1) / count) * (double)WHOLE),
                               from + 1, limit * WHOLE);
    return (struct reach){from, to, max32(1, (to - from) / WHOLE / MOST_SAMPLES)};
}

static int32_t weight_of(struct reach reach, int32_t pixel)
{
    return min32((pixel + reach.step) * WHOLE, reach.to) - max32(pixel * WHOLE, reach.from);
}

static struct sample average(const struct raster *source, struct reach across, struct reach down)
{
    struct sample sample = {.darkest = 255};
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
            sample.peak_alpha = (uint8_t)max32(sample.peak_alpha, alpha);
            sample.darkest =
                (uint8_t)min32(sample.darkest, alpha < HALF_LEVELS ? 255 : colour.light);
            sample.lightest =
                (uint8_t)max32(sample.lightest, alpha < HALF_LEVELS ? 0 : colour.light);
        }
    }
    if (opaque && total) {
        sample.colour = (struct colour){(int16_t)(light / opaque), (int16_t)(blue / opaque),
                                        (int16_t)(red / opaque)};
        sample.alpha = (uint8_t)((opaque + total / 2) / total);
    }
    sample.cover = sample.alpha >= HALF_LEVELS ? COVER_SOLID : COVER_NONE;
    return sample;
}

bool samples_take(const struct raster *source, struct window window, int32_t width, int32_t height,
                  struct samples *samples, lcdkit_error *err)
{
    *samples = (struct samples){width, height, width + 2 * SAMPLE_BORDER, NULL};
    samples->all = allocate((size_t)sample_count(samples), sizeof *samples->all, err);
    for (int32_t y = 0; samples->all && y < height; y++) {
        const struct reach down = reach_of(window.y, window.height, y, height, source->height);
        for (int32_t x = 0; x < width; x++)
            samples->all[sample_index(samples, x, y)] =
                average(source, reach_of(window.x, window.width, x, width, source->width), down);
    }
    return samples->all != NULL;
}

void samples_free(struct samples *samples)
{
    free(samples->all);
    samples->all = NULL;
}

void samples_join_marked(const struct samples *samples, const uint8_t *marks, uint8_t mark,
                         bool corners, int32_t *groups)
{
    const int32_t count = sample_count(samples), stride = samples->stride;
    const int32_t later[] = {1, stride, stride - 1, stride + 1};
    for (int32_t i = 0; i < count; i++)
        for (size_t side = 0; marks[i] == mark && side < (corners ? 4 : 2); side++)
            if (i + later[side] < count && marks[i + later[side]] == mark)
                groups_join(groups, i, i + later[side]);
}

void samples_join_areas(const struct samples *samples, int32_t *groups)
{
    const struct sample *all = samples->all;
    const int32_t earlier[] = {1, samples->stride};
    for (int32_t i = 0; i < sample_count(samples); i++)
        for (size_t side = 0; sample_is_solid(&all[i]) && side < COUNT_OF(earlier); side++)
            if (sample_is_solid(&all[i - earlier[side]]) &&
                colour_distance(all[i].colour, all[i - earlier[side]].colour) <= SAME_AREA_LEVELS)
                groups_join(groups, i, i - earlier[side]);
}
