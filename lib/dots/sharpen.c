/* Undoes what anti-aliasing and reduction have done to edges and thin lines. */
#include "dots/outline_steps.h"

#include <string.h>

enum {
    LEAST_STEP_LEVELS = 32, /* between two colours, for a blend of them to be worth undoing */
    SURE_STEP_LEVELS = 96,  /* from here on it is an edge, even inside a slope */
    DETOUR_PERCENT = 125,   /* of the straight way between them: a longer way is a third colour */
    FAINTEST_LINE_LEVELS = 14,  /* that a line takes from two samples together; less is noise */
    LINE_CONTRAST_LEVELS = 56,  /* that its own pixels must have against the paper */
    THINNEST_LINE_PERCENT = 25, /* of a dot; a thinner line is texture */
    WIDEST_LINE_PERCENT = 150,  /* of a dot; a wider one rounds to two dots by itself */
    LINE_GAIN_PERCENT = 150,    /* so that a gathered line is dark enough to count as an edge */
};

/* `sign` is 1 for a dark line and -1 for a light one. It lies on `at`, and perhaps on the next. */
static void gather_line(const struct sample *at, int32_t step, int32_t sign, struct sample *out)
{
    const struct sample *before = at - step, *next = at + step, *after = at + 2 * step;
    if (!sample_is_solid(before) || !sample_is_solid(next) || !sample_is_solid(after))
        return;
    const int32_t paper = min32(sign * before->colour.light, sign * after->colour.light);
    const int32_t here = paper - sign * at->colour.light, there = paper - sign * next->colour.light;
    const int32_t ink =
        sign > 0 ? min32(at->darkest, next->darkest) : -max32(at->lightest, next->lightest);
    const int32_t depth = here + there, contrast = paper - ink;
    if (min32(here, there) < 0 || depth < FAINTEST_LINE_LEVELS || contrast < LINE_CONTRAST_LEVELS ||
        depth * 100 >= contrast * WIDEST_LINE_PERCENT ||
        depth * 100 < contrast * THINNEST_LINE_PERCENT)
        return;
    struct sample *line = here >= there ? out : out + step;
    struct sample *beside = here >= there ? out + step : out;
    line->colour.light = (int16_t)(sign * max32(ink, paper - depth * LINE_GAIN_PERCENT / 100));
    beside->colour = here >= there ? after->colour : before->colour;
}

/* How much farther from `origin` the colour gets, one step on from `at`. */
static int32_t goes_on(const struct sample *at, int32_t step, struct colour origin)
{
    if (!sample_is_solid(at + step))
        return 0;
    const int32_t gain =
        colour_distance(at[step].colour, origin) - colour_distance(at->colour, origin);
    return clamp32(gain, 0, LEAST_STEP_LEVELS);
}

/* If the sample is a blend of its neighbours, gives the nearer and returns their distance. Else 0.
 */
static int32_t find_blend(const struct sample *at, int32_t step, struct colour *nearer)
{
    if (!sample_is_solid(at - step) || !sample_is_solid(at + step))
        return 0;
    const struct colour before = at[-step].colour, after = at[step].colour;
    const int32_t whole = colour_distance(before, after),
                  to_before = colour_distance(at->colour, before),
                  to_after = colour_distance(at->colour, after);
    if (whole < LEAST_STEP_LEVELS || max32(to_before, to_after) > whole ||
        (to_before + to_after) * 100 > whole * DETOUR_PERCENT)
        return 0;
    /* A slope that goes on beyond them is shading, and has no edge to restore. */
    const int32_t beyond = goes_on(at - step, -step, after) + goes_on(at + step, step, before);
    if (whole < SURE_STEP_LEVELS && beyond * 2 > whole && RULE(slope_is_no_edge))
        return 0;
    const bool is_tie = to_before == to_after;
    *nearer = (is_tie ? before.light < after.light : to_before < to_after) ? before : after;
    return whole;
}

static void snap_blend(const struct sample *at, int32_t stride, struct sample *out)
{
    struct colour across = at->colour, down = at->colour;
    const int32_t wide = find_blend(at, 1, &across), high = find_blend(at, stride, &down);
    out->colour = wide > high ? across : down;
}

bool sharpen_colours(struct samples *samples, lcdkit_error *err)
{
    const int32_t count = sample_count(samples);
    struct sample *before = allocate((size_t)count, sizeof *before, err);
    if (!before)
        return false;
    memcpy(before, samples->all, (size_t)count * sizeof *before);
    for (int32_t sign = -1; sign <= 1 && RULE(gather_lines); sign += 2) {
        for (int32_t i = 0; i < count; i++) {
            if (sample_is_solid(&before[i])) {
                gather_line(&before[i], 1, sign, &samples->all[i]);
                gather_line(&before[i], samples->stride, sign, &samples->all[i]);
            }
        }
    }
    memcpy(before, samples->all, (size_t)count * sizeof *before);
    for (int32_t i = 0; i < count; i++)
        if (sample_is_solid(&before[i]) && RULE(snap_blends))
            snap_blend(&before[i], samples->stride, &samples->all[i]);
    free(before);
    return true;
}
