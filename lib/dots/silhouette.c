/* Decides from alpha which dots belong to a picture that has a clear background. */
#include "dots/outline_steps.h"

#include "dots/ridge.h"

/* All levels here are levels of alpha, except SHADOW_LEVELS. */
enum {
    FAINTEST_LEVELS = 24,      /* less is the far rim of a shadow */
    SAME_ALPHA_LEVELS = 2,     /* rounding only */
    FEWEST_FAINT_DOTS = 4,     /* a checkerboard needs 2x2 dots to show */
    FAINT_ONE_IN = 25,         /* of the visible dots; fewer are a soft edge, and no part */
    SHADOW_LEVELS = 96,        /* of lightness: anything darker may be a shadow */
    OPAQUE_DARK_LEVELS = 200,  /* so a dark stroke must be nearly opaque */
    OPAQUE_LIGHT_LEVELS = 110, /* and a light one need not be */

};

/* The most opaque that the picture is around a sample. */
static int32_t peak_around(const struct sample *at, int32_t stride)
{
    int32_t peak = 0;
    for (int32_t y = -1; y <= 1; y++)
        for (int32_t x = -1; x <= 1; x++)
            peak = max32(peak, at[y * stride + x].peak_alpha);
    return peak;
}

/* The commonest opacity of parts that are even in themselves, and under two thirds of `full`; or 0.
 */
static int32_t find_faint_level(const struct samples *samples, int32_t full)
{
    int32_t counts[256] = {0}, visible = 0, level = 0;
    for (const struct sample *at = samples->all; at < samples->all + sample_count(samples); at++) {
        if (at->peak_alpha < FAINTEST_LEVELS)
            continue;
        visible++;
        counts[at->peak_alpha] +=
            at->peak_alpha * 3 < full * 2 && at->alpha * 2 > at->peak_alpha &&
            peak_around(at, samples->stride) <= at->peak_alpha + SAME_ALPHA_LEVELS;
        level = counts[at->peak_alpha] > counts[level] ? at->peak_alpha : level;
    }
    return counts[level] >= FEWEST_FAINT_DOTS && counts[level] * FAINT_ONE_IN >= visible ? level
                                                                                         : 0;
}

struct silhouette {
    const struct samples *samples;
    struct coverage coverage;
    int32_t faint; /* the alpha of the faint parts, or 0 */
    bool flat, reduced;
};

static enum cover cover_of(const struct silhouette *shape, const struct sample *at)
{
    /* A shadow beside a stroke raises both of its sides, so only a distinct ridge counts. */
    const struct ridge_rule rule = {.side_weight = 2, .least_percent = 25};
    const int32_t stride = shape->samples->stride, full = shape->coverage.full,
                  faint = shape->faint;
    if (faint &&
        (peak_around(at, stride) * 2 < faint + full || abs(at->alpha - faint) <= SAME_ALPHA_LEVELS))
        return at->alpha * 2 >= faint ? COVER_FAINT : COVER_NONE;
    if (at->alpha * 2 >= full)
        return COVER_SOLID;
    const int32_t opaque =
        at->colour.light > SHADOW_LEVELS ? OPAQUE_LIGHT_LEVELS : OPAQUE_DARK_LEVELS;
    const bool is_stroke = shape->reduced && (shape->flat || at->peak_alpha >= opaque) &&
                           is_on_ridge(&shape->coverage, (size_t)(at - shape->samples->all), rule);
    return is_stroke && RULE(thin_stroke) ? COVER_SOLID : COVER_NONE;
}

bool silhouette_find(struct samples *samples, bool flat, bool reduced, lcdkit_error *err)
{
    const int32_t count = sample_count(samples);
    int16_t *alphas = allocate((size_t)count, sizeof *alphas, err);
    if (!alphas)
        return false;
    int32_t peak = 0;
    for (int32_t i = 0; i < count; i++) {
        alphas[i] = samples->all[i].alpha;
        peak = max32(peak, samples->all[i].peak_alpha);
    }
    /* Many flat icons are translucent as a whole. */
    const int32_t full = flat && peak >= HALF_LEVELS ? peak : 255;
    const int32_t faint = flat && RULE(faint_part) ? find_faint_level(samples, full) : 0;
    const struct silhouette shape = {
        samples, {alphas, samples->stride, full}, faint, flat, reduced};
    for (struct sample *at = samples->all; at < samples->all + count; at++)
        if (at->alpha > 0)
            at->cover = (uint8_t)cover_of(&shape, at);
    free(alphas);
    return true;
}
