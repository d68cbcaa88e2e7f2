/* A head is a tip and two equal barbs, each a straight row of dots at 45 degrees to the shaft. */
#include "dots/arrow_draw.h"

#include <stdlib.h>
#include <string.h>

#include "dots/arrow_find.h"
#include "dots/heuristic.h"

enum {
    SHORTEST_BARB_DOTS = 2,   /* with one, the head and its shaft make a cross */
    CLEAR_BARB_DOTS = 3,      /* with two, a diagonal head is hardly more than a clump */
    CLEAR_FROM_PERCENT = 235, /* of a dot: a barb that is so long gets the clearer length too */
    FRINGE_PERCENT = 45, /* of a dot: a dot whose middle is so near to a barb got its ink from it */
};
/* Costs are in percent of a dot by which the tip has moved. */
enum {
    BARB_COST = 70,   /* for each dot that the barbs are too short */
    KINK_COST = 120,  /* for a shaft that does not go straight on behind the head */
    TOUCH_COST = 100, /* for each dot of another stroke that a barb touches */
    MOST_COST = 400,  /* a head that costs more is no better than the old one */
};

struct canvas {
    const struct topology *topology;
    struct fitted_dots *dots;
    int32_t fineness;
    uint8_t *before, *erased; /* copies of the ink: with the old head, and with none */
    size_t size;
};

struct placing {
    struct dot tip;
    int32_t barb_dots, cost;
};

static struct point middle_of(const struct fitted_dots *dots, struct dot dot)
{
    const int16_t *across = dots->fits[ACROSS]->bounds + dot.x,
                  *down = dots->fits[DOWN]->bounds + dot.y;
    return (struct point){(across[0] + across[1]) / 2, (down[0] + down[1]) / 2};
}

/* Its sign tells on which side of the line from `a` to `b` the point lies. */
static int64_t cross(struct point a, struct point b, struct point at)
{
    return (int64_t)(b.x - a.x) * (at.y - a.y) - (int64_t)(b.y - a.y) * (at.x - a.x);
}

static int64_t distance_squared(struct point a, struct point b)
{
    return (int64_t)(b.x - a.x) * (b.x - a.x) + (int64_t)(b.y - a.y) * (b.y - a.y);
}

static bool is_near_line(struct point a, struct point b, struct point at, int32_t distance)
{
    const int64_t most = (int64_t)distance * distance, length = distance_squared(a, b);
    const int64_t to_a = distance_squared(a, at), to_b = distance_squared(b, at);
    if (to_a > to_b + length || to_b > to_a + length)
        return to_a <= most || to_b <= most;
    return cross(a, b, at) * cross(a, b, at) <= most * length;
}

static bool is_in_head(const struct arrowhead *head, struct point at, int32_t fringe)
{
    const struct point tip = head->tip, left = head->barb_ends[0], right = head->barb_ends[1];
    const bool side = cross(tip, left, at) > 0;
    return (side == (cross(left, right, at) > 0) && side == (cross(right, tip, at) > 0)) ||
           is_near_line(tip, left, at, fringe) || is_near_line(tip, right, at, fringe) ||
           (head->is_solid && is_near_line(left, right, at, fringe));
}

static void erase(const struct canvas *canvas, const struct arrowhead *head)
{
    const int32_t fringe = head->pen / 2 + canvas->fineness * FRINGE_PERCENT / 100;
    for (int32_t y = 0; y < canvas->dots->height; y++)
        for (int32_t x = 0; x < canvas->dots->width; x++)
            if (is_in_head(head, middle_of(canvas->dots, (struct dot){x, y}), fringe))
                set_dot(canvas->dots, x, y, false);
}

static struct dot stepped(struct dot from, struct point step, int32_t count)
{
    return (struct dot){from.x + count * step.x, from.y + count * step.y};
}

static bool is_inside(const struct fitted_dots *dots, struct dot dot)
{
    return dot.x >= 0 && dot.y >= 0 && dot.x < dots->width && dot.y < dots->height;
}

/* Whether a dot is ink without the head. */
static bool remains(const struct canvas *canvas, struct dot dot)
{
    return is_inside(canvas->dots, dot) && canvas->erased[fitted_index(canvas->dots, dot.x, dot.y)];
}

/* One step back, turned by 45 degrees. `side` is -1 or 1. */
static struct point turned_back(struct point forward, int32_t side)
{
    return (struct point){clamp32(side * forward.y - forward.x, -1, 1),
                          clamp32(-side * forward.x - forward.y, -1, 1)};
}

static bool is_diagonal(const struct arrowhead *head)
{
    return head->forward.x && head->forward.y;
}

/* Draws from the tip back to what is left of the shaft, and returns the cost. */
static int32_t draw_shaft(const struct canvas *canvas, const struct arrowhead *head,
                          struct placing placing)
{
    const struct point sides[] = {turned_back(head->forward, -1), turned_back(head->forward, 1)};
    for (int32_t i = 0; i <= placing.barb_dots + 2; i++) {
        const struct dot at = stepped(placing.tip, head->forward, -i);
        set_dot(canvas->dots, at.x, at.y, true);
        const bool goes_on = remains(canvas, stepped(at, head->forward, -1));
        const bool bends =
            remains(canvas, stepped(at, sides[0], 1)) || remains(canvas, stepped(at, sides[1], 1));
        /* Along an axis, both together are a shaft of two dots, which has no middle for the tip. */
        if (goes_on)
            return bends && !is_diagonal(head) ? MOST_COST : 0;
        if (bends)
            return KINK_COST;
    }
    return MOST_COST;
}

static int32_t count_touches(const struct canvas *canvas, struct dot dot)
{
    int32_t count = 0;
    for (int32_t y = dot.y - 1; y <= dot.y + 1; y++)
        for (int32_t x = dot.x - 1; x <= dot.x + 1; x++)
            count += remains(canvas, (struct dot){x, y});
    return count;
}

/* Returns the cost. */
static int32_t draw_barb(const struct canvas *canvas, const struct arrowhead *head,
                         struct placing placing, int32_t side)
{
    const struct point along = turned_back(head->forward, side);
    /* From the barb to the shaft, or across a diagonal head to the other barb. */
    const struct point inward = {side * -head->forward.y, side * head->forward.x};
    const struct dot end = stepped(placing.tip, along, placing.barb_dots);
    for (int32_t i = 1; i <= placing.barb_dots; i++) {
        for (int32_t k = 0; k < (head->is_solid ? i : 1); k++) {
            const struct dot at = stepped(stepped(placing.tip, along, i), inward, k);
            set_dot(canvas->dots, at.x, at.y, true);
        }
    }
    /* The eye bridges a gap of one dot in a straight line. */
    const int32_t touches = count_touches(canvas, end) + remains(canvas, stepped(end, along, 2));
    return is_inside(canvas->dots, end) ? TOUCH_COST * touches : MOST_COST;
}

/* Returns the cost. */
static int32_t draw_head(const struct canvas *canvas, const struct arrowhead *head,
                         struct placing placing)
{
    memcpy(canvas->dots->ink, canvas->erased, canvas->size);
    return draw_shaft(canvas, head, placing) + draw_barb(canvas, head, placing, -1) +
           draw_barb(canvas, head, placing, 1);
}

static int32_t wanted_barb_dots(const struct arrowhead *head, int32_t fineness)
{
    const struct point *ends = head->barb_ends;
    /* For a head in any of the eight directions, this is twice the steps along a barb. */
    const int32_t span = abs(ends[0].x - ends[1].x) + abs(ends[0].y - ends[1].y);
    const int32_t length = percent_of(span, 2 * fineness);
    const bool is_short = length < CLEAR_FROM_PERCENT && !is_diagonal(head);
    return max32((length + 50) / 100, is_short ? SHORTEST_BARB_DOTS : CLEAR_BARB_DOTS);
}

/* A head on the far side of a mirror is drawn together with its twin. */
static bool is_mirror_image(const struct fitted_dots *dots, struct dot tip)
{
    const int32_t across = dots->fits[ACROSS]->mirror, down = dots->fits[DOWN]->mirror;
    return (across != NO_MIRROR && 2 * tip.x > across + 1) ||
           (down != NO_MIRROR && 2 * tip.y > down + 1);
}

/* Tries the tip on the dots round `nearest`. The result has no barbs if no place will do. */
static struct placing find_placing(const struct canvas *canvas, const struct arrowhead *head,
                                   struct dot nearest, int32_t most_faults)
{
    const int32_t wanted = wanted_barb_dots(head, canvas->fineness);
    struct placing best = {.cost = MOST_COST};
    for (int32_t i = 0; i < 3 * 3; i++) {
        const struct dot tip = {nearest.x + i % 3 - 1, nearest.y + i / 3 - 1};
        if (!is_inside(canvas->dots, tip))
            continue;
        const struct point middle = middle_of(canvas->dots, tip);
        const int32_t move =
            percent_of(abs(middle.x - head->tip.x) + abs(middle.y - head->tip.y), canvas->fineness);
        for (int32_t length = wanted; length >= max32(wanted - 1, SHORTEST_BARB_DOTS); length--) {
            struct placing placing = {tip, length, move + BARB_COST * (wanted - length)};
            placing.cost += draw_head(canvas, head, placing);
            if (placing.cost < best.cost &&
                topology_faults(canvas->topology, canvas->dots) <= most_faults)
                best = placing;
        }
    }
    return best;
}

static void redraw(const struct canvas *canvas, const struct arrowhead *head)
{
    struct fitted_dots *dots = canvas->dots;
    struct dot near[NEAR_DOTS];
    if (!dots_near(dots, (const int32_t[]){head->tip.x, head->tip.y}, near) ||
        is_mirror_image(dots, near[0]))
        return;
    const int32_t faults = topology_faults(canvas->topology, dots);
    memcpy(canvas->before, dots->ink, canvas->size);
    erase(canvas, head);
    memcpy(canvas->erased, dots->ink, canvas->size);
    const struct placing best = find_placing(canvas, head, near[0], faults);
    if (best.barb_dots)
        draw_head(canvas, head, best);
    else
        memcpy(dots->ink, canvas->before, canvas->size);
}

bool arrowheads_redraw(const struct shape *shape, const struct topology *topology,
                       struct fitted_dots *dots, lcdkit_error *err)
{
    struct arrowhead heads[MOST_ARROWHEADS];
    const size_t count = arrowheads_find(shape, heads);
    const size_t size = area_of(dots->stride, dots->height + 2);
    uint8_t *copies = allocate(size, 2, err);
    if (!copies)
        return false;
    const struct canvas canvas = {topology, dots, shape->fineness, copies, copies + size, size};
    for (size_t i = 0; i < count; i++)
        redraw(&canvas, &heads[i]);
    free(copies);
    return true;
}
