/* Finds the thin lines that are drawn on a fill. */
#include "dots/outline_steps.h"

#include "dots/groups.h"

enum {
    FAINTEST_MEAN_LEVELS = 6,  /* of a sample against both sides; less is rounding */
    FAINTEST_LINE_LEVELS = 18, /* of the line's own pixels; less is hard to see in the source too */
    SHORTEST_LINE_DOTS = 5,    /* a shorter one looks like a speck */
};

struct fill {
    const struct samples *samples;
    const uint8_t *ink;
    uint8_t colour; /* the value of `ink` in this fill */
};

static bool is_in_fill(struct fill fill, int32_t index)
{
    return fill.ink[index] == fill.colour && sample_is_solid(&fill.samples->all[index]);
}

/* Whether a dark line runs over this sample, across `step`. It may spill onto one neighbour. */
static bool is_on_line(struct fill fill, int32_t index, int32_t step)
{
    if (!is_in_fill(fill, index - step) || !is_in_fill(fill, index + step))
        return false;
    const struct sample *at = &fill.samples->all[index];
    const int32_t here = at->colour.light, before = at[-step].colour.light,
                  after = at[step].colour.light;
    if (before <= here || after < here)
        return false;
    const int32_t spill = before > after ? step : -step;
    const int32_t beyond = is_in_fill(fill, index + 2 * spill) ? at[2 * spill].colour.light : 0;
    const int32_t sides = min32(max32(before, after), max32(min32(before, after), beyond));
    return sides - here >= FAINTEST_MEAN_LEVELS && sides - at->darkest >= FAINTEST_LINE_LEVELS;
}

bool draw_lines_in_fills(const struct samples *samples, uint8_t *ink, uint8_t *reason,
                         lcdkit_error *err)
{
    const int32_t count = sample_count(samples), stride = samples->stride;
    int32_t *groups = groups_new(count, err),
            *lengths = allocate((size_t)count, sizeof *lengths, err);
    uint8_t *on_line = allocate((size_t)count, 1, err);
    const bool ok = groups && lengths && on_line;
    for (int32_t i = 0; ok && i < count; i++) {
        const struct fill fill = {samples, ink, ink[i]};
        on_line[i] = is_in_fill(fill, i) && !reason[i] &&
                     (is_on_line(fill, i, 1) || is_on_line(fill, i, stride));
    }
    if (ok)
        samples_join_marked(samples, on_line, 1, true, groups);
    for (int32_t i = 0; ok && i < count; i++)
        lengths[group_of(groups, i)] += on_line[i];
    for (int32_t i = 0; ok && i < count; i++) {
        if (!on_line[i] || lengths[group_of(groups, i)] < SHORTEST_LINE_DOTS)
            continue;
        ink[i] = !ink[i];
        const int32_t near[] = {i, i - 1, i + 1, i - stride, i + stride};
        for (size_t k = 0; k < COUNT_OF(near); k++)
            reason[near[k]] = (uint8_t)max32(reason[near[k]], FAINTEST_LINE_LEVELS);
    }
    free(groups);
    free(lengths);
    free(on_line);
    return ok;
}
