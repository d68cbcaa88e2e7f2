/* The best bounds are a shortest path: each step is one dot, and its state is how far it has moved.
 */
#include "dots/axis_fit.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "dots/heuristic.h"

enum {
    MOST_MOVE_PERCENT = 75, /* of a dot; more would put ink where the source has none near */
    NARROWEST_PERCENT = 45, /* of a dot, for the part of the shape that one dot shows */
    WIDEST_PERCENT = 170,
    MOST_STATES = 2 * 12 * MOST_MOVE_PERCENT / 100 + 1,
};
/* Costs are in dots of straight edge, for a whole dot of change, and for each dot of the shape's
 * size. */
static const float stretch_cost = 0.3F; /* stretching changes proportions */
static const float bend_cost = 3; /* for each dot of slanted edge instead: it also bends that */
static const float move_cost =
    0.035F; /* moving does no harm, but the shape should stay in its place */
static const float cut_cost = 1000; /* no ink may be left outside the picture */

struct search {
    const struct shape *shape;
    enum axis axis;
    const float *gains, *slants;
    int32_t reach;  /* the most that a bound moves, in pixels */
    int32_t origin; /* where bound 0 lies before it is moved */
    float size;     /* of the ink along the other axis, in dots */
    float costs[MOST_FITTED_DOTS + 1][MOST_STATES];
    int8_t came_from[MOST_FITTED_DOTS + 1][MOST_STATES];
};

static int32_t position_of(const struct search *search, int32_t bound, int32_t state)
{
    return search->origin + bound * search->shape->fineness + state - search->reach;
}

static float cost_of_bound(const struct search *search, int32_t bound, int32_t state)
{
    const int32_t position = position_of(search, bound, state);
    const float move = (float)(state - search->reach) / (float)search->shape->fineness;
    const bool is_inside = position >= 0 && position <= shape_length(search->shape, search->axis);
    return move_cost * search->size * move * move - (is_inside ? search->gains[position] : 0);
}

static float cost_of_dot(const struct search *search, int32_t from, int32_t to)
{
    const struct shape *shape = search->shape;
    if ((to - from) * 100 < shape->fineness * NARROWEST_PERCENT ||
        (to - from) * 100 > shape->fineness * WIDEST_PERCENT)
        return INFINITY;
    const float stretch = (float)(to - from - shape->fineness) / (float)shape->fineness;
    const int32_t length = shape_length(shape, search->axis);
    const float slanted =
        search->slants[clamp32(to, 0, length)] - search->slants[clamp32(from, 0, length)];
    return (stretch_cost * search->size + bend_cost * slanted) * stretch * stretch;
}

/* The costs at bound `first` must be set. Fills the bounds from there to `last`, and returns their
 * cost. */
static float solve(struct search *search, int32_t first, int32_t last, struct axis_fit *fit)
{
    const int32_t states = 2 * search->reach + 1, dot = search->shape->fineness;
    for (int32_t bound = first + 1; bound <= last; bound++) {
        for (int32_t state = 0; state < states; state++) {
            float least = INFINITY;
            search->came_from[bound][state] = (int8_t)state;
            /* From these states, the dot is neither too narrow nor too wide. */
            const int32_t first_before = max32(state + dot - dot * WIDEST_PERCENT / 100, 0);
            const int32_t last_before =
                min32(state + dot - divide_up(dot * NARROWEST_PERCENT, 100), states - 1);
            for (int32_t before = first_before; before <= last_before; before++) {
                const float cost = search->costs[bound - 1][before] +
                                   cost_of_dot(search, position_of(search, bound - 1, before),
                                               position_of(search, bound, state));
                if (cost < least) {
                    least = cost;
                    search->came_from[bound][state] = (int8_t)before;
                }
            }
            search->costs[bound][state] = least + cost_of_bound(search, bound, state);
        }
    }
    int32_t best = search->reach;
    float least = INFINITY;
    for (int32_t state = 0; state < states; state++) {
        const int32_t cut =
            max32(search->shape->end[search->axis] - position_of(search, last, state), 0);
        const float cost = search->costs[last][state] + cut_cost * (float)cut;
        best = cost < least ? state : best;
        least = fminf(cost, least);
    }
    for (int32_t bound = last; bound >= first; bound--) {
        fit->bounds[bound] = (int16_t)position_of(search, bound, best);
        best = bound > first ? search->came_from[bound][best] : best;
    }
    return least;
}

static struct axis_fit fit_freely(struct search *search, int32_t shift)
{
    struct axis_fit fit = {.mirror = NO_MIRROR};
    search->origin = shift;
    for (int32_t state = 0; state <= 2 * search->reach; state++) {
        const int32_t cut =
            max32(position_of(search, 0, state) - search->shape->first[search->axis], 0);
        search->costs[0][state] = cost_of_bound(search, 0, state) + cut_cost * (float)cut;
    }
    fit.cost = solve(search, 0, search->shape->dots[search->axis], &fit);
    return fit;
}

/* The axis of the shape is put at `halves` half dots. One half is fitted, and the other mirrors it.
 */
static struct axis_fit fit_mirrored(struct search *search, int32_t halves)
{
    const struct shape *shape = search->shape;
    const int32_t mirror = shape->mirror[search->axis], count = shape->dots[search->axis];
    const int32_t first = (halves + 1) / 2, last = min32(count, halves);
    struct axis_fit fit = {.mirror = halves - 1};
    search->origin = (mirror - halves * shape->fineness) / 2;
    for (int32_t state = 0; state <= 2 * search->reach; state++) {
        const int32_t position = position_of(search, first, state);
        const float own = cost_of_bound(search, first, state);
        if (halves % 2)
            search->costs[first][state] =
                own + cost_of_dot(search, mirror - position, position) / 2;
        else
            search->costs[first][state] = position == mirror / 2 ? own / 2 : INFINITY;
    }
    fit.cost = 2 * solve(search, first, last, &fit);
    for (int32_t bound = last + 1; bound <= count; bound++)
        fit.bounds[bound] = (int16_t)(fit.bounds[bound - 1] + shape->fineness);
    for (int32_t bound = first - 1; bound >= 0; bound--)
        fit.bounds[bound] =
            (int16_t)(halves - bound <= last ? mirror - fit.bounds[halves - bound]
                                             : fit.bounds[bound + 1] - shape->fineness);
    return fit;
}

struct axis_fit axis_fit_plain(const struct shape *shape, enum axis axis)
{
    struct axis_fit fit = {.mirror = NO_MIRROR};
    for (int32_t bound = 0; bound <= shape->dots[axis]; bound++)
        fit.bounds[bound] = (int16_t)(bound * shape->fineness);
    return fit;
}

static float dots_before(const struct axis_fit *fit, int32_t count, int32_t position)
{
    int32_t dot = 0;
    while (dot + 1 < count && fit->bounds[dot + 1] <= position)
        dot++;
    return (float)dot + (float)(position - fit->bounds[dot]) /
                            (float)max32(fit->bounds[dot + 1] - fit->bounds[dot], 1);
}

float axis_fit_growth(const struct axis_fit *fit, const struct shape *shape, enum axis axis)
{
    const int32_t count = shape->dots[axis], first = shape->first[axis], end = shape->end[axis];
    return dots_before(fit, count, end) - dots_before(fit, count, first) -
           (float)(end - first) / (float)shape->fineness;
}

size_t axis_fit_find(const struct shape *shape, enum axis axis, const struct strokes *strokes,
                     struct axis_fit fits[MOST_AXIS_FITS])
{
    const enum axis other = axis == ACROSS ? DOWN : ACROSS;
    const int32_t dot = shape->fineness;
    struct search search;
    search.shape = shape;
    search.axis = axis;
    search.gains = strokes->gains[axis];
    search.slants = strokes->slants[axis];
    search.reach = RULE(move_edges) ? dot * MOST_MOVE_PERCENT / 100 : 0;
    search.size = (float)(shape->end[other] - shape->first[other]) / (float)dot;
    size_t count = 0;
    if (shape->mirror[axis] != NO_MIRROR) {
        /* On the line between two dots, or through the middle of one. */
        const int32_t halves = (shape->mirror[axis] + dot / 2) / dot;
        const int32_t next = halves * dot >= shape->mirror[axis] ? halves - 1 : halves + 1;
        if (halves >= 1 && halves < 2 * shape->dots[axis])
            fits[count++] = fit_mirrored(&search, halves);
        if (next >= 1 && next < 2 * shape->dots[axis])
            fits[count++] = fit_mirrored(&search, next);
    }
    const int32_t shifts[MOST_AXIS_FITS] = {0, dot / 2, -dot / 2};
    for (size_t i = 0; i < MOST_AXIS_FITS && (shape->mirror[axis] == NO_MIRROR || count == 0);
         i++) {
        fits[count] = fit_freely(&search, RULE(move_edges) ? shifts[i] : 0);
        count +=
            count == 0 || memcmp(fits[count].bounds, fits[0].bounds, sizeof fits[0].bounds) != 0;
    }
    /* Of two that are as good, the one that has moved less. */
    for (size_t i = 1; i < count; i++)
        fits[i].cost += move_cost * search.size;
    return count;
}
