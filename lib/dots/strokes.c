#include "dots/strokes.h"

#include <math.h>
#include <stdlib.h>

#include "core/buffer.h"
#include "dots/heuristic.h"

enum {
    LINES_A_DOT = 4,        /* that are looked at; enough to follow the bend of a small circle */
    BINS_A_DOT = 12,        /* of the histogram of widths */
    WIDEST_STROKE_DOTS = 4, /* a wider one is a fill, and one dot more or less does not show */
    BINS = BINS_A_DOT * WIDEST_STROKE_DOTS + 2,
    PEN_PERCENT = 30, /* of all edges must belong to strokes of one width, for that to be the pen */
};
static const float straight_slope =
    0.45F; /* an edge that leans more is a diagonal, and gains nothing */
static const float steepest_slope = 1.2F; /* beyond 45 degrees, the other axis measures it better */
static const float round_up_from =
    0.56F; /* of a dot. In doubt a stroke is thinner, which keeps gaps open */
static const float same_pen =
    0.15F; /* of its width: a stroke so near to the pen is drawn with it */

/* Against the gain of one edge: a stroke that gets a dot too many is worse than two soft edges. */
static const float split_stroke_cost = 2.5F;

/* Where a line enters or leaves the ink. The first of a line enters it. */
struct crossing {
    float position, slope;
};

struct lines {
    struct crossing *crossings;
    size_t count;
    size_t *starts; /* of each line in `crossings`, and then the count */
    int32_t line_count, step;
};

static bool add_crossing(struct lines *lines, float position, lcdkit_error *err)
{
    struct crossing *crossings = list_grow(lines->crossings, lines->count, sizeof *crossings, err);
    if (crossings) {
        lines->crossings = crossings;
        crossings[lines->count++].position = position;
    }
    return crossings != NULL;
}

static bool find_crossings(const struct shape *shape, enum axis axis, struct lines *lines,
                           lcdkit_error *err)
{
    const int32_t length = shape_length(shape, axis);
    lines->step = max32(shape->fineness / LINES_A_DOT, 1);
    lines->line_count = shape_length(shape, axis == ACROSS ? DOWN : ACROSS) / lines->step;
    lines->starts = allocate((size_t)lines->line_count + 1, sizeof *lines->starts, err);
    for (int32_t line = 0; lines->starts && line < lines->line_count; line++) {
        int32_t before = 0;
        for (int32_t at = 0; at <= length; at++) {
            const int32_t here =
                at < length ? shape_pixel(shape, axis, line * lines->step + lines->step / 2, at)
                            : 0;
            /* The two pixels together hold as much ink as lies on one side of the edge. */
            const float excess = (float)(before + here - 255) / 255;
            if ((before >= HALF_LEVELS) != (here >= HALF_LEVELS) &&
                !add_crossing(lines, (float)at + (here > before ? -excess : excess), err))
                return false;
            before = here;
        }
        lines->starts[line + 1] = lines->count;
    }
    return lines->starts != NULL;
}

/* How far the same edge lies from here in another line. */
static float shift_to(const struct lines *lines, int32_t line, float position, size_t side)
{
    float least = INFINITY;
    if (line < 0 || line >= lines->line_count)
        return least;
    for (size_t i = lines->starts[line] + side; i < lines->starts[line + 1]; i += 2)
        least = fminf(least, fabsf(lines->crossings[i].position - position));
    return least;
}

static void find_slopes(const struct lines *lines)
{
    for (int32_t line = 0; line < lines->line_count; line++) {
        for (size_t i = lines->starts[line]; i < lines->starts[line + 1]; i++) {
            struct crossing *crossing = &lines->crossings[i];
            const float before = shift_to(lines, line - 1, crossing->position, i % 2),
                        after = shift_to(lines, line + 1, crossing->position, i % 2);
            crossing->slope = fminf(before, after) / (float)lines->step;
        }
    }
}

/* The lengths of edge that belong to strokes of each width: of ink, and of paper between ink. */
struct widths {
    float of[2][BINS];
    float all;
};

static void count_widths(const struct lines *lines, int32_t fineness, struct widths *widths)
{
    for (int32_t line = 0; line < lines->line_count; line++) {
        for (size_t i = lines->starts[line]; i < lines->starts[line + 1]; i++) {
            const struct crossing *from = &lines->crossings[i], *to = from + 1;
            widths->all += from->slope <= steepest_slope ? 1.0F : 0.0F;
            if (i + 1 == lines->starts[line + 1] ||
                fmaxf(from->slope, to->slope) > steepest_slope ||
                fabsf(from->slope - to->slope) > straight_slope)
                continue;
            const float slope = (from->slope + to->slope) / 2;
            const float width =
                (to->position - from->position) / sqrtf(1 + slope * slope) / (float)fineness;
            if (width < (float)WIDEST_STROKE_DOTS)
                widths->of[i % 2][lroundf(width * (float)BINS_A_DOT)] += 2;
        }
    }
}

struct pen {
    float width; /* in dots; 0 if the shape has none */
    bool is_paper;
};

static struct pen find_pen(const struct widths *widths)
{
    struct pen pen = {0};
    float most = widths->all * (float)PEN_PERCENT / 100;
    for (size_t side = 0; side < 2; side++) {
        for (int32_t bin = 1; bin + 1 < BINS; bin++) {
            const float *near = &widths->of[side][bin], total = near[-1] + near[0] + near[1];
            /* Between strokes of ink there are gaps of one width too, so paper must be much
             * commoner. */
            if (total > (side && !pen.is_paper && pen.width > 0 ? 2 * most : most)) {
                most = total;
                pen = (struct pen){((float)bin + (near[1] - near[-1]) / total) / (float)BINS_A_DOT,
                                   side == 1};
            }
        }
    }
    return pen;
}

static int32_t whole_dots(float width, struct pen pen)
{
    if (fabsf(width - pen.width) <= same_pen * pen.width)
        width = pen.width;
    return max32(1, (int32_t)(width + 1 - round_up_from));
}

/* A gain is highest at its position, and falls to nothing over `reach` pixels. */
static void add_gain(float *gains, int32_t length, float position, float reach, float gain)
{
    for (int32_t at = max32((int32_t)ceilf(position - reach), 0);
         at <= min32((int32_t)(position + reach), length); at++)
        gains[at] += gain * (1 - fabsf((float)at - position) / reach);
}

static float straightness(const struct crossing *crossing)
{
    return fmaxf(0, 1 - crossing->slope / straight_slope);
}

static void add_gains(const struct shape *shape, enum axis axis, const struct lines *lines,
                      struct pen pen, float *gains)
{
    const int32_t length = shape_length(shape, axis);
    const float dot = (float)shape->fineness, share = (float)lines->step / dot, reach = dot / 2;
    for (int32_t line = 0; line < lines->line_count; line++) {
        for (size_t i = lines->starts[line]; i < lines->starts[line + 1]; i++) {
            const struct crossing *from = &lines->crossings[i], *to = from + 1;
            add_gain(gains, length, from->position, reach, share * straightness(from));
            if (i + 1 == lines->starts[line + 1] || !RULE(even_strokes))
                continue;
            /* A stroke or a gap is cut into its whole number of dots, and not through their
             * middles. */
            const float width = to->position - from->position,
                        weight = share * fminf(straightness(from), straightness(to));
            const int32_t count = whole_dots(width / dot, pen);
            const float part = width / (float)count;
            for (int32_t k = 0; weight > 0 && count < WIDEST_STROKE_DOTS && k < count; k++) {
                add_gain(gains, length, from->position + part * ((float)k + 0.5F), part / 2,
                         -split_stroke_cost * weight);
                if (k > 0)
                    add_gain(gains, length, from->position + part * (float)k, part / 2,
                             split_stroke_cost * weight);
            }
        }
    }
}

/* From the lines that run across the axis, since each of those lies at one position along it. */
static void add_slants(const struct shape *shape, enum axis axis, const struct lines *lines,
                       float *slants)
{
    const float flattest_slope = 3; /* a flatter edge is straight along the other axis */
    for (int32_t at = 0; lines->crossings && at < shape_length(shape, axis); at++) {
        const int32_t line = min32(at / lines->step, lines->line_count - 1);
        float count = 0;
        for (size_t i = lines->starts[line]; i < lines->starts[line + 1]; i++)
            count += lines->crossings[i].slope < flattest_slope
                         ? 1 - straightness(&lines->crossings[i])
                         : 0;
        slants[at + 1] = slants[at] + count / (float)shape->fineness;
    }
}

bool strokes_measure(const struct shape *shape, struct strokes *strokes, lcdkit_error *err)
{
    struct lines lines[AXES] = {{0}};
    struct widths widths = {0};
    bool ok = true;
    *strokes = (struct strokes){.threshold = HALF_LEVELS};
    for (enum axis axis = ACROSS; ok && axis < AXES; axis++) {
        strokes->gains[axis] = allocate((size_t)shape_length(shape, axis) + 1, sizeof(float), err);
        strokes->slants[axis] = allocate((size_t)shape_length(shape, axis) + 1, sizeof(float), err);
        ok = strokes->gains[axis] && strokes->slants[axis] &&
             find_crossings(shape, axis, &lines[axis], err);
        if (ok && lines[axis].crossings) {
            find_slopes(&lines[axis]);
            count_widths(&lines[axis], shape->fineness, &widths);
        }
    }
    const struct pen pen = find_pen(&widths);
    if (pen.width > 0 && RULE(pen_threshold)) {
        const float surplus = (pen.width - (float)whole_dots(pen.width, pen)) / 2;
        strokes->threshold += (int32_t)lroundf((pen.is_paper ? -surplus : surplus) * 255);
        strokes->has_thin_pen = !pen.is_paper && whole_dots(pen.width, pen) == 1;
    }
    for (enum axis axis = ACROSS; ok && axis < AXES; axis++) {
        add_gains(shape, axis, &lines[axis], pen, strokes->gains[axis]);
        add_slants(shape, axis, &lines[axis == ACROSS ? DOWN : ACROSS], strokes->slants[axis]);
    }
    for (enum axis axis = ACROSS; axis < AXES; axis++) {
        free(lines[axis].crossings);
        free(lines[axis].starts);
    }
    return ok;
}

void strokes_free(struct strokes *strokes)
{
    for (enum axis axis = ACROSS; axis < AXES; axis++) {
        free(strokes->gains[axis]);
        free(strokes->slants[axis]);
    }
    *strokes = (struct strokes){0};
}
