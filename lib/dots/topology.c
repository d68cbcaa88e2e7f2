/* Ink holds together at corners, and paper only along sides, as the eye takes them. */
#include "dots/topology.h"

#include <stdlib.h>
#include <string.h>

#include "core/buffer.h"
#include "dots/groups.h"
#include "dots/heuristic.h"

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

static void join_runs(const struct runs *runs, int32_t *groups)
{
    size_t above = 0;
    for (size_t i = 0; i < runs->count; i++) {
        const struct run *run = &runs->items[i];
        while (runs->items[above].y < run->y - 1 ||
               (runs->items[above].y < run->y && runs->items[above].end < run->start))
            above++;
        for (size_t at = above; runs->items[at].y < run->y && runs->items[at].start <= run->end;
             at++) {
            const struct run *other = &runs->items[at];
            const int32_t overlap = min32(other->end, run->end) - max32(other->start, run->start);
            if (other->is_ink == run->is_ink && overlap >= !run->is_ink)
                groups_join(groups, (int32_t)i, (int32_t)at);
        }
    }
}

static void measure_run(const struct shape *shape, const struct run *run, struct landmark *landmark)
{
    const int32_t x = (run->start + run->end) / 2, reach = shape->fineness;
    const int32_t near =
        shape_coverage(shape, x - reach / 2, run->y - reach / 2, x + reach / 2, run->y + reach / 2);
    const int32_t far = shape_coverage(shape, x - reach, run->y - reach, x + reach, run->y + reach);
    const int32_t depth = run->is_ink ? 1 + 2 * near + far : 1 + 3 * 255 - 2 * near - far;
    landmark->size += run->end - run->start;
    if (depth > landmark->depth)
        *landmark = (struct landmark){{x, run->y}, run->is_ink, landmark->size, depth};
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
    if (ok)
        join_runs(&runs, groups);
    for (size_t i = 0; ok && i < runs.count; i++)
        if (group_of(groups, (int32_t)i) != 0)
            measure_run(shape, &runs.items[i], &topology->landmarks[group_of(groups, (int32_t)i)]);
    for (size_t i = 0; ok && i < runs.count; i++)
        if (topology->landmarks[i].size * 2 >= shape->fineness * shape->fineness)
            topology->landmarks[topology->count++] = topology->landmarks[i];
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

/* The nearest dot that has the landmark's colour, or -1. */
static int32_t dot_of(const struct fitted_dots *dots, const struct landmark *landmark)
{
    const int32_t left = dot_before(dots->fits[ACROSS], dots->width, landmark->position[ACROSS]);
    const int32_t top = dot_before(dots->fits[DOWN], dots->height, landmark->position[DOWN]);
    int32_t best = -1, least = INT32_MAX;
    for (int32_t y = max32(top, 0); y <= min32(top + 1, dots->height - 1); y++) {
        for (int32_t x = max32(left, 0); x <= min32(left + 1, dots->width - 1); x++) {
            const int16_t *across = dots->fits[ACROSS]->bounds + x,
                          *down = dots->fits[DOWN]->bounds + y;
            const int32_t distance = abs(across[0] + across[1] - 2 * landmark->position[ACROSS]) +
                                     abs(down[0] + down[1] - 2 * landmark->position[DOWN]);
            if (dots->ink[fitted_index(dots, x, y)] == landmark->is_ink && distance < least) {
                best = fitted_index(dots, x, y);
                least = distance;
            }
        }
    }
    return best;
}

int32_t topology_faults(const struct topology *topology, const struct fitted_dots *dots)
{
    const int32_t found = group_dots(dots, topology->groups);
    memset(topology->claimed, 0, area_of(dots->stride, dots->height + 2));
    topology->claimed[0] = 1;
    int32_t matched = 0;
    for (size_t i = 0; i < topology->count; i++) {
        const int32_t dot = dot_of(dots, &topology->landmarks[i]);
        const int32_t group = dot < 0 ? 0 : group_of(topology->groups, dot);
        matched += !topology->claimed[group];
        topology->claimed[group] = 1;
    }
    return ((int32_t)topology->count - matched) + (found - matched);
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
