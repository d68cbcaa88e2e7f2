#include "dots/sharpen.h"

#include <string.h>

enum { LEAST_STEP = 32, SURE_STEP = 96, LEAST_LINE = 14, LINE_CONTRAST = 56 };

static bool is_solid(const struct sample *sample)
{
    return sample->cover == COVER_SOLID;
}

/* `sign` is 1 for a dark line and -1 for a light one. The line lies on `at` and perhaps the next.
 */
static void gather_line(const struct sample *at, int32_t step, int32_t sign, struct sample *out)
{
    const struct sample *before = at - step, *next = at + step, *after = at + 2 * step;
    if (!is_solid(before) || !is_solid(next) || !is_solid(after))
        return;
    const int32_t paper = min32(sign * before->colour.light, sign * after->colour.light);
    const int32_t here = paper - sign * at->colour.light, there = paper - sign * next->colour.light;
    const int32_t ink =
        sign > 0 ? min32(at->darkest, next->darkest) : -max32(at->lightest, next->lightest);
    if (min32(here, there) < 0 || here + there < LEAST_LINE || paper - ink < LINE_CONTRAST ||
        (here + there) * 2 >= (paper - ink) * 3 || (here + there) * 4 < paper - ink)
        return;
    struct sample *line = here >= there ? out : out + step,
                  *beside = here >= there ? out + step : out;
    line->colour.light = (int16_t)(sign * max32(ink, paper - (here + there) * 3 / 2));
    beside->colour = (here >= there ? after : before)->colour;
}

/* How much farther from `origin` the colour gets, one step on from `at`. */
static int32_t goes_on(const struct sample *at, int32_t step, struct colour origin)
{
    return is_solid(at + step) ? clamp32(colour_distance(at[step].colour, origin) -
                                             colour_distance(at->colour, origin),
                                         0, LEAST_STEP)
                               : 0;
}

/* The nearer of the neighbours along `step`, if the sample lies between them. Returns their
 * distance.
 */
static int32_t find_blend(const struct sample *at, int32_t step, struct colour *nearer)
{
    if (!is_solid(at - step) || !is_solid(at + step))
        return 0;
    const struct colour before = at[-step].colour, after = at[step].colour;
    const int32_t whole = colour_distance(before, after),
                  to_before = colour_distance(at->colour, before),
                  to_after = colour_distance(at->colour, after);
    if (whole < LEAST_STEP || max32(to_before, to_after) > whole ||
        (to_before + to_after) * 4 > whole * 5)
        return 0;
    /* A slope that goes on beyond them is shading, and has no edge to restore. */
    if (whole < SURE_STEP &&
        (goes_on(at - step, -step, after) + goes_on(at + step, step, before)) * 2 > whole)
        return 0;
    *nearer = to_before < to_after || (to_before == to_after && before.light < after.light) ? before
                                                                                            : after;
    return whole;
}

static void snap_blend(const struct sample *at, int32_t stride, struct sample *out)
{
    struct colour across = at->colour, down = at->colour;
    const int32_t wide = find_blend(at, 1, &across), high = find_blend(at, stride, &down);
    /* Not if that would break a line that runs through it. */
    const int32_t other = wide > high ? stride : 1;
    const struct colour chosen = wide > high ? across : down;
    const int32_t depth = min32(at[-other].colour.light, at[other].colour.light) - at->colour.light;
    const bool on_line = is_solid(at - other) && is_solid(at + other) && depth > LEAST_STEP &&
                         chosen.light > at->colour.light;
    if (!on_line)
        out->colour = chosen;
}

bool sharpen_colours(struct samples *samples, lcdkit_error *err)
{
    const int32_t count = sample_count(samples);
    struct sample *before = allocate((size_t)count, sizeof *before, err);
    if (!before)
        return false;
    memcpy(before, samples->all, (size_t)count * sizeof *before);
    for (int32_t sign = -1; sign <= 1; sign += 2) {
        for (int32_t i = 0; i < count; i++) {
            if (is_solid(&before[i])) {
                gather_line(&before[i], 1, sign, &samples->all[i]);
                gather_line(&before[i], samples->stride, sign, &samples->all[i]);
            }
        }
    }
    memcpy(before, samples->all, (size_t)count * sizeof *before);
    for (int32_t i = 0; i < count; i++)
        if (is_solid(&before[i]))
            snap_blend(&before[i], samples->stride, &samples->all[i]);
    free(before);
    return true;
}

/* The most opaque that the picture is around a sample. */
static int32_t peak_around(const struct sample *at, int32_t stride)
{
    int32_t peak = 0;
    for (int32_t y = -1; y <= 1; y++)
        for (int32_t x = -1; x <= 1; x++)
            peak = max32(peak, at[y * stride + x].peak_alpha);
    return peak;
}

/* The commonest opacity of parts that are even in themselves, and well under `full`; or 0. */
static int32_t find_faint_level(const struct samples *samples, int32_t full)
{
    enum { FAINTEST = 24, NOISE = 2 };
    int32_t counts[256] = {0}, visible = 0, level = 0;
    for (const struct sample *at = samples->all; at < samples->all + sample_count(samples); at++) {
        if (at->peak_alpha < FAINTEST)
            continue;
        visible++;
        counts[at->peak_alpha] += at->peak_alpha * 3 < full * 2 && at->alpha * 2 > at->peak_alpha &&
                                  peak_around(at, samples->stride) <= at->peak_alpha + NOISE;
        level = counts[at->peak_alpha] > counts[level] ? at->peak_alpha : level;
    }
    return counts[level] >= 4 && counts[level] * 25 >= visible ? level : 0;
}

/* A stroke too thin to cover half of any sample is kept on those that it covers most. */
static bool is_thin_stroke(const struct sample *at, int32_t step, int32_t along, int32_t full)
{
    const int32_t here = at->alpha, before = at[-step].alpha, after = at[step].alpha;
    if (here <= before || here < after ||
        (here + max32(before, after) - 2 * min32(before, after)) * 4 < full)
        return false;
    int32_t ahead = 0, behind = 0;
    for (int32_t side = -step; side <= step; side += step) {
        ahead = max32(ahead, at[along + side].alpha);
        behind = max32(behind, at[-along + side].alpha);
    }
    return min32(ahead, behind) * 3 >= here ||
           (max32(ahead, behind) * 2 >= here && max32(ahead, behind) * 2 < full);
}

/* One that straddles two samples evenly covers half of both, and would come out twice as wide. */
static bool is_second_half(const struct sample *at, int32_t step, int32_t full)
{
    return at[-step].alpha >= at->alpha && (at[-step].alpha + at->alpha) * 8 <= full * 9 &&
           (at[-2 * step].alpha + at[step].alpha) * 8 < full;
}

void sharpen_shape(struct samples *samples, bool flat, bool reduced)
{
    const int32_t stride = samples->stride;
    struct sample *const end = samples->all + sample_count(samples);
    int32_t full = 0;
    for (const struct sample *at = samples->all; at < end; at++)
        full = max32(full, at->peak_alpha);
    full = full < 128 || !flat ? 255 : full;
    const int32_t faint = flat ? find_faint_level(samples, full) : 0;
    for (struct sample *at = samples->all; at < end; at++) {
        if (at->alpha == 0)
            continue;
        const bool in_faint_part =
            faint && (peak_around(at, stride) * 2 < faint + full || abs(at->alpha - faint) <= 2);
        const bool is_opaque = flat ? !faint || peak_around(at, stride) * 2 >= faint + full
                                    : at->peak_alpha >= (at->colour.light > 96 ? 110 : 200);
        if (in_faint_part)
            at->cover = at->alpha * 2 >= faint ? COVER_FAINT : COVER_NONE;
        else if (at->alpha * 2 >= full)
            at->cover =
                flat && reduced && (is_second_half(at, 1, full) || is_second_half(at, stride, full))
                    ? COVER_NONE
                    : COVER_SOLID;
        else if (is_opaque && reduced &&
                 (is_thin_stroke(at, 1, stride, full) || is_thin_stroke(at, stride, 1, full)))
            at->cover = COVER_SOLID;
    }
}
