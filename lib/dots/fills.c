/* Decides which areas of a drawing are solid, and which are left blank. */
#include "dots/outline_steps.h"

#include "dots/groups.h"

enum {

    DISTINCT_LEVELS = 36, /* between two areas, for one to show on the other */
    EVEN_LEVELS = 28,     /* across an area that still looks like one colour */

    PALE_LEVELS = 160, /* a lighter grey would look too heavy as solid ink */
    INK_LEVELS =
        112, /* a darker area is filled; under the middle, since blank areas keep more lines */
    MOST_BIAS_LEVELS = 70, /* that the things on an area can move this by */
    FULL_PULL_LEVELS = 64, /* a thing that is so much lighter or darker pulls with full weight */
    FULL_BIAS_ONE_IN = 3,  /* of an area's border must touch such things for the full move */
    THIN_DOTS = 5,         /* the mean width of a stroke, such as a letter */
    THICK_DOTS = 10,       /* and of an area that has room for an outline of its own */
    SPECK_DOTS = 2,        /* a smaller area is noise */
    OPEN_ONE_IN = 4,       /* of its border may be on the silhouette, for an area to lie inside */
    DARKER_ONE_IN = 3,     /* of its border may touch darker areas, for an area to stand alone */
};

/* Samples that no edge parts. Borders are counted in sides of samples. */
struct area {
    int32_t size, border;
    int32_t open_border;     /* on the silhouette */
    int32_t darker_border;   /* with darker areas */
    int32_t enclosed_border; /* with those of them that lie inside */
    int32_t buried_border;   /* with a larger solid area that is no lighter */
    int64_t light, bias;
    uint8_t darkest, lightest;
    bool is_background;
};

struct fills {
    struct samples *samples;
    struct background background;
    int32_t *groups;
    struct area *areas; /* at the index of each group */
};

static bool looks_like_background(const struct sample *sample, struct background background)
{
    return sample->cover != COVER_SOLID ||
           (background.kind == BACKGROUND_PLAIN &&
            colour_distance(sample->colour, background.colour) <= SAME_AREA_LEVELS);
}

bool fills_clear_background(struct samples *samples, struct background background,
                            lcdkit_error *err)
{
    const int32_t count = sample_count(samples);
    int32_t *groups = groups_new(count, err);
    if (!groups)
        return false;
    const int32_t earlier[] = {1, samples->stride};
    for (int32_t i = 0; i < count; i++)
        for (size_t side = 0; side < COUNT_OF(earlier) && earlier[side] <= i; side++)
            if (looks_like_background(&samples->all[i], background) &&
                looks_like_background(&samples->all[i - earlier[side]], background))
                groups_join(groups, i, i - earlier[side]);
    for (int32_t i = 0; i < count; i++)
        if (group_of(groups, i) == 0)
            samples->all[i].cover = COVER_NONE;
    free(groups);

    return true;
}

static struct area *area_at(const struct fills *fills, int32_t index)
{
    return &fills->areas[group_of(fills->groups, index)];
}

static int32_t mean_light(const struct area *area)
{
    return (int32_t)(area->light / max32(area->size, 1));
}

static void measure_areas(const struct fills *fills, const int32_t *steps)
{
    const struct sample *all = fills->samples->all;
    for (int32_t i = 0; i < sample_count(fills->samples); i++) {
        if (all[i].cover != COVER_SOLID)
            continue;
        struct area *area = area_at(fills, i);
        const int32_t light = all[i].colour.light;
        area->darkest = (uint8_t)(area->size ? min32(area->darkest, light) : light);
        area->lightest = (uint8_t)max32(area->lightest, light);
        area->is_background |= looks_like_background(&all[i], fills->background);
        area->light += light;
        area->size++;
        for (const int32_t *step = steps; step < steps + 4; step++) {
            area->border += area_at(fills, i + *step) != area;
            area->open_border += all[i + *step].cover != COVER_SOLID;
        }
    }
}

/* A thin neighbour, such as a letter, shows only if the two are filled differently. */
static void weigh_neighbour(struct area *area, const struct area *other, int32_t contrast,
                            int32_t lighter_by)
{
    if (contrast < DISTINCT_LEVELS || other == area)
        return;
    const bool inside = other->open_border * OPEN_ONE_IN < other->border;
    area->darker_border += lighter_by <= 0;
    area->enclosed_border += lighter_by <= 0 && inside;
    const int32_t thinness =
        clamp32(THICK_DOTS - 2 * other->size / max32(other->border, 1), 0, THIN_DOTS);
    if (inside && other->size > SPECK_DOTS)
        area->bias += clamp32(lighter_by, -FULL_PULL_LEVELS, FULL_PULL_LEVELS) * thinness;
}

static bool is_one_colour(const struct area *area)
{
    return area->lightest - area->darkest <= EVEN_LEVELS && area->size > SPECK_DOTS &&
           !area->is_background && area->enclosed_border == 0 &&
           area->darker_border * DARKER_ONE_IN < area->border;
}

/* Lighter things on it favour ink, and darker ones paper. */
static int32_t threshold_of(const struct area *area)
{
    const int64_t bias = area->bias * MOST_BIAS_LEVELS * FULL_BIAS_ONE_IN /
                         (FULL_PULL_LEVELS * THIN_DOTS) / max32(area->border, 1);
    return INK_LEVELS +
           (RULE(fill_bias) ? clamp32((int32_t)bias, -MOST_BIAS_LEVELS, MOST_BIAS_LEVELS) : 0);
}

static void choose(const struct fills *fills, int32_t index, bool grey, uint8_t *ink)
{
    struct sample *sample = &fills->samples->all[index];
    const struct area *area = area_at(fills, index);
    const int32_t light = mean_light(area);
    const bool alone = is_one_colour(area) && RULE(fill_lone_colour);
    const bool stands_free = area->open_border * 2 > area->border;
    const bool has_room_for_pattern = area->size * 3 > area->border;
    if (alone && grey && light > PALE_LEVELS && stands_free && has_room_for_pattern &&
        RULE(pale_grey_part))
        sample->cover = COVER_FAINT;
    else
        ink[index] = alone || (!area->is_background && light < threshold_of(area));
}

/* Lettering that is as dark as the fill around it would vanish, so it is cut out of that. */
static void knock_out_letters(const struct fills *fills, const int32_t *steps, uint8_t *ink)
{
    const struct sample *all = fills->samples->all;
    for (int32_t i = 0; i < sample_count(fills->samples); i++) {
        struct area *area = area_at(fills, i);
        for (const int32_t *step = steps; ink[i] && step < steps + 4; step++) {
            const struct area *other = area_at(fills, i + *step);
            area->buried_border +=
                ink[i + *step] && other->size > area->size &&
                mean_light(other) <= mean_light(area) + DISTINCT_LEVELS / 2 &&
                colour_distance(all[i].colour, all[i + *step].colour) >= 2 * DISTINCT_LEVELS;
        }
    }
    for (int32_t i = 0; i < sample_count(fills->samples); i++) {
        const struct area *area = area_at(fills, i);
        if (area->buried_border * 2 > area->border && 2 * area->size < THIN_DOTS * area->border)
            ink[i] = 0;
    }
}

bool fills_choose(struct samples *samples, struct background background, bool grey, uint8_t *ink,
                  lcdkit_error *err)
{
    const int32_t count = sample_count(samples),
                  steps[] = {-1, -samples->stride, 1, samples->stride};
    const struct sample *all = samples->all;
    const struct fills fills = {samples, background, groups_new(count, err),
                                allocate((size_t)count, sizeof(struct area), err)};
    const bool ok = fills.groups && fills.areas;
    if (ok) {
        samples_join_areas(samples, fills.groups);
        measure_areas(&fills, steps);
    }
    for (int32_t i = 0; ok && i < count; i++) {
        for (size_t side = 0; all[i].cover == COVER_SOLID && side < COUNT_OF(steps); side++) {
            const struct sample *other = &all[i + steps[side]];
            if (other->cover == COVER_SOLID)
                weigh_neighbour(area_at(&fills, i), area_at(&fills, i + steps[side]),
                                colour_distance(all[i].colour, other->colour),
                                other->colour.light - all[i].colour.light);
        }
    }
    for (int32_t i = 0; ok && i < count; i++)
        if (all[i].cover == COVER_SOLID)
            choose(&fills, i, grey, ink);
    if (ok && RULE(knock_out_letters))
        knock_out_letters(&fills, steps, ink);
    free(fills.groups);
    free(fills.areas);
    return ok;
}
