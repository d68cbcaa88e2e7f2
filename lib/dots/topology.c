/* Ink holds together at corners, and paper only along sides, as the eye takes them. */
#include "dots/topology.h"

#include <stdlib.h>
#include <string.h>

#include "core/buffer.h"
#include "dots/groups.h"
#include "dots/heuristic.h"

enum {
    COMPACT_PERCENT = 65,   /* of its box that a dot fills: a disc has 79, and a triangle 50 */
    LONGEST_DOT_SIDES = 2,  /* its length in widths; a longer part is a dash or a sliver */
    PLAIN_DOT_ONE_IN = 4,   /* of the area of a dot: so much is meant to be seen, with any pen */
    FINEST_DOT_ONE_IN = 16, /* of the area of a dot: less is dust, even beside a fine pen */
    FEWEST_DOT_PIXELS = 4,  /* fewer have no shape, and may be the crumbs of a hairline */
    FILL_DOTS = 2, /* of mean width: a shape that is so thick is filled, and not drawn with a pen */
    LARGEST_NOTED_DOTS = 2, /* in area; a larger part can still be seen when it joins another */
};

/* Pixels of one colour in one row. The first run of a row is paper, and may be empty. */
struct run {
    int32_t start, end, y;
    bool is_ink;
};

struct runs {
    struct run *items;
    size_t count;
};

static bool add_run(struct runs *runs, struct run run, lcdkit_error *err)
{
    struct run *items = list_grow(runs->items, runs->count, sizeof *items, err);
    if (items) {
        runs->items = items;
        items[runs->count++] = run;
    }
    return items != NULL;
}

/* With a border of paper, so that all that reaches the edge is one piece with the first run. */
static bool find_runs(const struct raster *ink, struct runs *runs, lcdkit_error *err)
{
    bool ok = true;
    for (int32_t y = -1; ok && y <= ink->height; y++) {
        struct run run = {.start = -1, .y = y};
        for (int32_t x = 0; ok && y >= 0 && y < ink->height && x <= ink->width; x++) {
            const bool is_ink = x < ink->width && ink->pixels[y * ink->width + x] >= HALF_LEVELS;
            if (is_ink == run.is_ink)
                continue;
            run.end = x;
            ok = add_run(runs, run, err);
            run = (struct run){.start = x, .y = y, .is_ink = is_ink};
        }
        run.end = ink->width + 1;
        ok = ok && add_run(runs, run, err);
    }
    return ok;
}

/* Returns the mean width of the strokes in pixels, which is their area over half their outline. */
static int32_t join_runs(const struct runs *runs, int32_t *groups)
{
    size_t above = 0;
    int32_t area = 0, half_outline = 0;
    for (size_t i = 0; i < runs->count; i++) {
        const struct run *run = &runs->items[i];
        area += run->is_ink ? run->end - run->start : 0;
        half_outline += run->is_ink ? 1 + run->end - run->start : 0;
        while (runs->items[above].y < run->y - 1 ||
               (runs->items[above].y < run->y && runs->items[above].end < run->start))
            above++;
        for (size_t at = above; runs->items[at].y < run->y && runs->items[at].start <= run->end;
             at++) {
            const struct run *other = &runs->items[at];
            const int32_t overlap = min32(other->end, run->end) - max32(other->start, run->start);
            if (other->is_ink == run->is_ink && overlap >= !run->is_ink)
                groups_join(groups, (int32_t)i, (int32_t)at);
            half_outline -= other->is_ink && run->is_ink ? overlap : 0;
        }
    }
    return area / max32(half_outline, 1);
}

static void measure_run(const struct shape *shape, const struct run *run, struct landmark *landmark)
{
    const int32_t x = (run->start + run->end) / 2, reach = shape->fineness;
    const int32_t near =
        shape_coverage(shape, x - reach / 2, run->y - reach / 2, x + reach / 2, run->y + reach / 2);
    const int32_t far = shape_coverage(shape, x - reach, run->y - reach, x + reach, run->y + reach);
    const int32_t depth = run->is_ink ? 1 + 2 * near + far : 1 + 3 * 255 - 2 * near - far;
    landmark->size += run->end - run->start;
    landmark->box =
        rect_around(landmark->box, (struct rect){run->start, run->y, run->end - run->start, 1});
    if (depth > landmark->depth)
        *landmark = (struct landmark){{x, run->y}, run->is_ink,   landmark->size,
                                      depth,       landmark->box, false};
}

static bool is_compact(const struct landmark *landmark)
{
    const int32_t width = landmark->box.width, height = landmark->box.height;
    return max32(width, height) <= LONGEST_DOT_SIDES * min32(width, height) &&
           percent_of(landmark->size, width * height) >= COMPACT_PERCENT;
}

/* A dot that was made with the pen is meant, however fine the pen is. Dust is finer than that. */
static bool is_lone_dot(const struct landmark *landmark, int32_t fineness, int32_t pen)
{
    const int32_t size = landmark->size, dot = fineness * fineness;
    const bool is_of_pen =
        landmark->is_ink && 2 * size >= pen * pen && size * FINEST_DOT_ONE_IN >= dot;
    return size >= FEWEST_DOT_PIXELS && size < dot && is_compact(landmark) &&
           (is_of_pen || size * PLAIN_DOT_ONE_IN >= dot) && RULE(lone_dots);
}

static void keep_if_it_counts(struct topology *topology, struct landmark landmark, int32_t fineness,
                              int32_t pen)
{
    landmark.is_lone_dot = is_lone_dot(&landmark, fineness, pen);
    if (landmark.is_lone_dot) {
        landmark.position[ACROSS] = landmark.box.x + landmark.box.width / 2;
        landmark.position[DOWN] = landmark.box.y + landmark.box.height / 2;
    }
    /* A tiny hole between strokes is no dot, and opening it would break them. */
    const bool is_in_fill = pen >= fineness * FILL_DOTS;
    if (landmark.size * 2 >= fineness * fineness ||
        (landmark.is_lone_dot && (landmark.is_ink || is_in_fill)))
        topology->landmarks[topology->count++] = landmark;
}

bool topology_find(const struct shape *shape, struct topology *topology, lcdkit_error *err)
{
    const size_t room = area_of(shape->dots[ACROSS] + 2, shape->dots[DOWN] + 2);
    struct runs runs = {0};
    *topology = (struct topology){.groups = allocate(room, sizeof(int32_t), err),
                                  .claimed = allocate(room, 1, err)};
    int32_t *groups =
        find_runs(&shape->ink, &runs, err) ? groups_new((int32_t)runs.count, err) : NULL;
    topology->landmarks = groups ? allocate(runs.count, sizeof *topology->landmarks, err) : NULL;
    const bool ok = topology->groups && topology->claimed && topology->landmarks;
    const int32_t pen = ok ? join_runs(&runs, groups) : 0;
    for (size_t i = 0; ok && i < runs.count; i++)
        if (group_of(groups, (int32_t)i) != 0)
            measure_run(shape, &runs.items[i], &topology->landmarks[group_of(groups, (int32_t)i)]);
    for (size_t i = 0; ok && i < runs.count; i++)
        keep_if_it_counts(topology, topology->landmarks[i], shape->fineness, pen);
    free(groups);
    free(runs.items);
    return ok;
}

/* Returns the number of parts and holes. The paper round them is group 0. */
static int32_t group_dots(const struct fitted_dots *dots, int32_t *groups)
{
    const int32_t stride = dots->stride, count = stride * (dots->height + 2);
    const uint8_t *ink = dots->ink;
    for (int32_t i = 0; i < count; i++) {
        groups[i] = i > 0 && ink[i - 1] == ink[i] ? groups[i - 1] : i;
        if (i >= stride && ink[i - stride] == ink[i] && groups[i - stride] != groups[i])
            groups_join(groups, i, i - stride);
        if (ink[i] && ink[i - stride - 1])
            groups_join(groups, i, i - stride - 1);
        if (ink[i] && ink[i - stride + 1])
            groups_join(groups, i, i - stride + 1);
    }
    int32_t found = 0;
    for (int32_t i = 1; i < count; i++)
        found += groups[i] == i;
    return found;
}

/* The first of the two dots whose middles are nearest to a position; -1 is the border. */
static int32_t dot_before(const struct axis_fit *fit, int32_t count, int32_t position)
{
    int32_t dot = -1;
    while (dot + 1 < count && fit->bounds[dot + 1] + fit->bounds[dot + 2] <= 2 * position + 1)
        dot++;
    return dot;
}

size_t dots_near(const struct fitted_dots *dots, const int32_t position[AXES],
                 struct dot near[NEAR_DOTS])
{
    const int32_t left = dot_before(dots->fits[ACROSS], dots->width, position[ACROSS]);
    const int32_t top = dot_before(dots->fits[DOWN], dots->height, position[DOWN]);
    int32_t distances[NEAR_DOTS];
    size_t count = 0;
    for (int32_t y = max32(top, 0); y <= min32(top + 1, dots->height - 1); y++) {
        for (int32_t x = max32(left, 0); x <= min32(left + 1, dots->width - 1); x++) {
            const int16_t *across = dots->fits[ACROSS]->bounds + x,
                          *down = dots->fits[DOWN]->bounds + y;
            const int32_t distance = abs(across[0] + across[1] - 2 * position[ACROSS]) +
                                     abs(down[0] + down[1] - 2 * position[DOWN]);
            size_t place = count++;
            for (; place > 0 && distances[place - 1] > distance; place--) {
                distances[place] = distances[place - 1];
                near[place] = near[place - 1];
            }
            distances[place] = distance;
            near[place] = (struct dot){x, y};
        }
    }
    return count;
}

/* The group of the nearest dot that has the landmark's colour, or 0. */
static int32_t group_at(const struct topology *topology, const struct fitted_dots *dots,
                        const struct landmark *landmark)
{
    struct dot near[NEAR_DOTS];
    const size_t count = dots_near(dots, landmark->position, near);
    for (size_t i = 0; i < count; i++) {
        const int32_t index = fitted_index(dots, near[i].x, near[i].y);
        if (dots->ink[index] == landmark->is_ink)
            return group_of(topology->groups, index);
    }
    return 0;
}

int32_t topology_faults(const struct topology *topology, const struct fitted_dots *dots)
{
    const int32_t found = group_dots(dots, topology->groups);
    memset(topology->claimed, 0, area_of(dots->stride, dots->height + 2));
    topology->claimed[0] = 1;
    int32_t matched = 0;
    for (size_t i = 0; i < topology->count; i++) {
        const int32_t group = group_at(topology, dots, &topology->landmarks[i]);
        matched += !topology->claimed[group];
        topology->claimed[group] = 1;
    }
    return ((int32_t)topology->count - matched) + (found - matched);
}

bool topology_loses_dot(const struct topology *topology, const struct fitted_dots *dots,
                        int32_t fineness)
{
    enum { HAS_PART = 1, HAS_DOT = 2 };
    group_dots(dots, topology->groups);
    memset(topology->claimed, 0, area_of(dots->stride, dots->height + 2));
    topology->claimed[0] = HAS_PART;
    for (size_t i = 0; i < topology->count; i++) {
        const struct landmark *landmark = &topology->landmarks[i];
        if (!landmark->is_ink)
            continue;
        const bool is_dot =
            is_compact(landmark) && landmark->size <= LARGEST_NOTED_DOTS * fineness * fineness;
        uint8_t *claim = &topology->claimed[group_at(topology, dots, landmark)];
        if (*claim == HAS_DOT || (*claim && is_dot))
            return true;
        *claim = is_dot ? HAS_DOT : HAS_PART;
    }
    return false;
}

void set_dot(struct fitted_dots *dots, int32_t x, int32_t y, bool ink)
{
    const int32_t across = dots->fits[ACROSS]->mirror, down = dots->fits[DOWN]->mirror;
    const int32_t columns[] = {x, across == NO_MIRROR ? x : across - x},
                  rows[] = {y, down == NO_MIRROR ? y : down - y};
    for (size_t i = 0; i < 4; i++) {
        const int32_t column = columns[i % 2], row = rows[i / 2];
        if (column >= 0 && column < dots->width && row >= 0 && row < dots->height)
            dots->ink[fitted_index(dots, column, row)] = ink;
    }
}

/* Yokoi's connectivity number is 1. */
bool is_simple_dot(const struct fitted_dots *dots, int32_t index)
{
    const int32_t stride = dots->stride;
    const int32_t around[] = {1,      1 - stride, -stride, -1 - stride, -1, stride - 1,
                              stride, stride + 1, 1};
    const uint8_t *at = dots->ink + index;
    int32_t number = 0;
    for (size_t k = 0; k + 2 < COUNT_OF(around); k += 2)
        number += !at[around[k]] && (at[around[k + 1]] || at[around[k + 2]]);
    return number == 1;
}

void topology_free(struct topology *topology)
{
    free(topology->landmarks);
    free(topology->groups);
    free(topology->claimed);
    *topology = (struct topology){0};
}
