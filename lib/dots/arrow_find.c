/* From the tip of an arrow three strokes run back: a shaft, and two barbs that end in the open. */
#include "dots/arrow_find.h"

#include <stdlib.h>

#include "dots/heuristic.h"

/* Angles are in 32nds of a turn, clockwise from the right. */
enum { TURN = 32, HALF_TURN = 16, QUARTER_TURN = 8, EIGHTH_TURN = 4, SINE_SCALE = 256 };

/* Lengths are in percent of a dot. */
enum {
    SEARCH_STEP_PERCENT = 17,    /* between tips that are tried: any pen is met several times */
    LONGEST_POINT_PERCENT = 120, /* of ink before the tip; more is a stroke that goes on */
    WIDEST_POINT_PERCENT = 135,  /* of ink beside the tip; the widest pen has less */
    SHORTEST_BARB_PERCENT = 170, /* a shorter one is a bump or a serif */
    LONGEST_BARB_PERCENT = 750,  /* a longer one reads well as it is */
    WIDEST_SHAFT_PERCENT = 165,  /* a wider one gets two dots, and its head has dots enough */
    OPEN_PERCENT = 50,           /* of paper round the end of a barb, or it is a corner */
    SHAFT_PERCENT = 50,          /* that the shaft must reach past the barbs */
    MOST_ERROR_PERCENT = 130,    /* the sum for all edges; a head with more is some other shape */
    MOST_WAVE_PERCENT = 20,      /* of the outer edge of a barb; that of a plus sign has a notch */
    SAME_HEAD_PERCENT = 150,     /* tips that are so near belong to one head */
};
enum {
    SHAFT_BEND = 2,           /* 32nds of a turn: the shaft of a round arrow leaves its head so */
    THINNEST_EDGE_ONE_IN = 3, /* of the pen, outside the middle of a barb: less only grazes ink */
    STUBBIEST_BARB_PERCENT = 170,  /* of the pen; a shorter barb is the corner of a joint */
    STUBBIEST_SOLID_PERCENT = 250, /* the same for a triangle, which many blobs resemble */
    LIKE_BARB_PERCENT = 70,        /* of the longer barb, for the shorter */
};

static int32_t sine(int32_t angle)
{
    static const int16_t half[HALF_TURN] = {0,   50,  98,  142, 181, 213, 237, 251,
                                            256, 251, 237, 213, 181, 142, 98,  50};
    const uint32_t within = (uint32_t)angle % TURN;
    return within < HALF_TURN ? half[within] : -half[within - HALF_TURN];
}

/* Rounds away from zero, so that mirror images are measured alike. */
static int32_t scaled(int32_t length, int32_t factor)
{
    return (length * factor + (factor < 0 ? -SINE_SCALE : SINE_SCALE) / 2) / SINE_SCALE;
}

static struct point moved(struct point from, int32_t angle, int32_t length)
{
    return (struct point){from.x + scaled(length, sine(angle + QUARTER_TURN)),
                          from.y + scaled(length, sine(angle))};
}

static int32_t pixels_of(const struct shape *shape, int32_t percent)
{
    return (shape->fineness * percent + 50) / 100;
}

static bool is_ink(const struct shape *shape, struct point at)
{
    const struct raster *ink = &shape->ink;
    return at.x >= 0 && at.y >= 0 && at.x < ink->width && at.y < ink->height &&
           ink->pixels[at.y * ink->width + at.x] >= HALF_LEVELS;
}

/* How far the ink goes on from a point, up to a little over the longest barb. */
static int32_t reach(const struct shape *shape, struct point from, int32_t angle)
{
    const int32_t most = pixels_of(shape, LONGEST_BARB_PERCENT);
    int32_t length = 0;
    while (length <= most && is_ink(shape, moved(from, angle, length)))
        length++;
    return length;
}

/* Offsets from a tip to places that must be ink, and to places that must be paper. */
enum { SIEVE_POINTS = 3 };
struct sieve {
    struct point ink[SIEVE_POINTS], paper[SIEVE_POINTS];
};

static struct sieve sieve_for(const struct shape *shape, int32_t back)
{
    const struct point tip = {0, 0};
    const int32_t ahead = pixels_of(shape, LONGEST_POINT_PERCENT),
                  aside = pixels_of(shape, WIDEST_POINT_PERCENT),
                  barb = pixels_of(shape, SHORTEST_BARB_PERCENT) * 3 / 4;
    return (struct sieve){{moved(tip, back - EIGHTH_TURN, barb),
                           moved(tip, back + EIGHTH_TURN, barb), moved(tip, back, barb)},
                          {moved(tip, back + HALF_TURN, ahead),
                           moved(tip, back - QUARTER_TURN, aside),
                           moved(tip, back + QUARTER_TURN, aside)}};
}

/* A quick test that nearly all points fail. */
static bool may_be_tip(const struct shape *shape, const struct sieve *sieve, struct point tip)
{
    for (size_t i = 0; i < SIEVE_POINTS; i++)
        if (!is_ink(shape, (struct point){tip.x + sieve->ink[i].x, tip.y + sieve->ink[i].y}) ||
            is_ink(shape, (struct point){tip.x + sieve->paper[i].x, tip.y + sieve->paper[i].y}))
            return false;
    return true;
}

struct barb {
    int32_t angle, outward, length;
};

/* `side` is -1 or 1. Of the angles near 45 degrees, the barb has the one that reaches furthest. */
static struct barb trace_barb(const struct shape *shape, struct point tip, int32_t back,
                              int32_t side)
{
    static const int32_t spreads[] = {EIGHTH_TURN, EIGHTH_TURN + 1, EIGHTH_TURN - 1};
    struct barb best = {0};
    for (size_t i = 0; i < COUNT_OF(spreads); i++) {
        const int32_t angle = back + side * spreads[i], length = reach(shape, tip, angle);
        if (length > best.length)
            best = (struct barb){angle, angle + side * QUARTER_TURN, length};
    }
    return best;
}

static bool ends_in_the_open(const struct shape *shape, struct point tip, struct barb barb,
                             int32_t back, int32_t pen)
{
    const struct point end = moved(tip, barb.angle, barb.length - pen / 2);
    const int32_t distance = pen / 2 + pixels_of(shape, OPEN_PERCENT);
    const int32_t angles[] = {back, barb.angle, (barb.angle + barb.outward) / 2, barb.outward};
    for (size_t i = 0; i < COUNT_OF(angles); i++)
        if (is_ink(shape, moved(end, angles[i], distance)))
            return false;
    return true;
}

/* The width of the shaft at `depth` behind the tip, or 0 if it does not reach so far. */
static int32_t shaft_width(const struct shape *shape, struct point tip, int32_t back, int32_t depth)
{
    for (int32_t i = 0; i <= 2 * SHAFT_BEND; i++) {
        const int32_t angle = back + (i % 2 ? -(i + 1) / 2 : i / 2);
        if (reach(shape, tip, angle) <= depth)
            continue;
        const struct point at = moved(tip, angle, depth);
        return reach(shape, at, angle + QUARTER_TURN) + reach(shape, at, angle - QUARTER_TURN) - 1;
    }
    return 0;
}

/* The outer edge of a barb is straight, and half a pen from its middle line. */
static int32_t edge_error(const struct shape *shape, struct point tip, struct barb barb,
                          int32_t pen)
{
    enum { PLACES = 4 };
    int32_t error = 0, least = INT32_MAX, most = 0;
    for (int32_t place = 1; place <= PLACES; place++) {
        const struct point at =
            moved(tip, barb.angle, (barb.length - pen / 2) * place / (PLACES + 1));
        const int32_t to_edge = reach(shape, at, barb.outward);
        error += abs(2 * to_edge - 1 - pen);
        least = min32(least, to_edge);
        most = max32(most, to_edge);
    }
    const bool is_straight =
        most - least <= pixels_of(shape, MOST_WAVE_PERCENT) && least * THINNEST_EDGE_ONE_IN > pen;
    return is_straight ? error / 2 : pixels_of(shape, MOST_ERROR_PERCENT) + 1;
}

static int32_t sign_of(int32_t value)
{
    return (value > 0) - (value < 0);
}

static bool measure_head(const struct shape *shape, struct point tip, int32_t back,
                         struct arrowhead *head)
{
    const struct barb barbs[BARBS] = {trace_barb(shape, tip, back, -1),
                                      trace_barb(shape, tip, back, 1)};
    const int32_t shorter = min32(barbs[0].length, barbs[1].length),
                  longer = max32(barbs[0].length, barbs[1].length);
    if (shorter < pixels_of(shape, SHORTEST_BARB_PERCENT) ||
        longer > pixels_of(shape, LONGEST_BARB_PERCENT) ||
        percent_of(shorter, longer) < LIKE_BARB_PERCENT)
        return false;
    const int32_t depth = scaled(longer, sine(EIGHTH_TURN)) + pixels_of(shape, SHAFT_PERCENT);
    const int32_t pen = shaft_width(shape, tip, back, depth);
    if (pen == 0 || pen > pixels_of(shape, WIDEST_SHAFT_PERCENT))
        return false;
    *head =
        (struct arrowhead){.tip = tip,
                           .forward = {-sign_of(sine(back + QUARTER_TURN)), -sign_of(sine(back))},
                           .pen = pen,
                           .is_solid = true,
                           .error = longer - shorter};
    for (size_t i = 0; i < BARBS; i++) {
        if (!ends_in_the_open(shape, tip, barbs[i], back, pen))
            return false;
        head->barb_ends[i] = moved(tip, barbs[i].angle, barbs[i].length - pen / 2);
        head->error += edge_error(shape, tip, barbs[i], pen);
    }
    const struct point *ends = head->barb_ends;
    for (size_t i = 0; i < BARBS; i++) {
        /* Between the end of a barb and the shaft, where the base of a triangle still covers it. */
        const struct point notch = {(3 * ends[i].x + ends[1 - i].x) / 4,
                                    (3 * ends[i].y + ends[1 - i].y) / 4};
        head->is_solid &= is_ink(shape, moved(notch, back, pen / 4));
    }
    return percent_of(shorter, pen) >=
               (head->is_solid ? STUBBIEST_SOLID_PERCENT : STUBBIEST_BARB_PERCENT) &&
           head->error <= pixels_of(shape, MOST_ERROR_PERCENT);
}

/* Many points near a tip pass as that tip. The best of them stays. Returns the new count. */
static size_t add_head(struct arrowhead *heads, size_t count, struct arrowhead head, int32_t near)
{
    for (size_t i = 0; i < count; i++) {
        if (abs(heads[i].tip.x - head.tip.x) < near && abs(heads[i].tip.y - head.tip.y) < near) {
            heads[i] = head.error < heads[i].error ? head : heads[i];
            return count;
        }
    }
    if (count < MOST_ARROWHEADS)
        heads[count++] = head;
    return count;
}

size_t arrowheads_find(const struct shape *shape, struct arrowhead heads[MOST_ARROWHEADS])
{
    const int32_t step = max32(pixels_of(shape, SEARCH_STEP_PERCENT), 1);
    enum { DIRECTIONS = TURN / EIGHTH_TURN };
    struct sieve sieves[DIRECTIONS];
    for (int32_t i = 0; i < DIRECTIONS; i++)
        sieves[i] = sieve_for(shape, i * EIGHTH_TURN);
    size_t count = 0;
    for (int32_t y = shape->first[DOWN]; y < shape->end[DOWN]; y += step) {
        for (int32_t x = shape->first[ACROSS]; x < shape->end[ACROSS]; x += step) {
            const struct point tip = {x, y};
            if (!is_ink(shape, tip))
                continue;
            struct arrowhead head;
            for (int32_t i = 0; i < DIRECTIONS; i++)
                if (may_be_tip(shape, &sieves[i], tip) &&
                    measure_head(shape, tip, i * EIGHTH_TURN, &head))
                    count = add_head(heads, count, head, pixels_of(shape, SAME_HEAD_PERCENT));
        }
    }
    return count;
}
