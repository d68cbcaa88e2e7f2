#include "dots/grid_fit.h"

#include <math.h>
#include <stdlib.h>

#include "dots/arrow_draw.h"
#include "dots/heuristic.h"
#include "dots/ridge.h"
#include "dots/strokes.h"
#include "dots/touch_up.h"

enum {
    CRISP_LEVELS = 20, /* of coverage: a dot so near to empty or full lies on the grid */
    MOST_MENDED_DOTS =
        48 * 48, /* each trial looks at all dots, so the time grows with the square */
    LEAST_THRESHOLD_LEVELS = 40, /* below this, the soft edge of a fill would count as ink */
};
/* In dots of straight edge, as the cost of a fit is. */
static const float fault_cost = 30; /* a lost hole is worse than any blur */
static const float blur_cost =
    1; /* for a whole dot of ink or paper that the threshold gets wrong */
static const float harm_cost = 5; /* for a whole dot that is changed against its coverage */
/* For growing a dot more along one axis. That makes a circle an oval, but an oblong stays one. */
static const float square_squash_cost = 12, oblong_squash_cost = 3;
static const float weight_cost = 25; /* for moving the threshold over its whole range */

struct fitter {
    const struct shape *shape;
    struct topology topology;
    struct fitted_dots dots;
};

static void take_coverage(struct fitter *fitter, const struct grid_fit *fit)
{
    struct fitted_dots *dots = &fitter->dots;
    const int16_t *across = fit->axes[ACROSS].bounds, *down = fit->axes[DOWN].bounds;
    dots->fits[ACROSS] = &fit->axes[ACROSS];
    dots->fits[DOWN] = &fit->axes[DOWN];
    for (int32_t y = 0; y < dots->height; y++)
        for (int32_t x = 0; x < dots->width; x++)
            dots->coverage[fitted_index(dots, x, y)] = (int16_t)shape_coverage(
                fitter->shape, across[x], down[y], across[x + 1], down[y + 1]);
    for (enum axis axis = ACROSS; axis < AXES; axis++) {
        const int32_t mirror = fit->axes[axis].mirror;
        for (int32_t y = 0; mirror != NO_MIRROR && y < dots->height; y++) {
            for (int32_t x = 0; x < dots->width; x++) {
                const int32_t other_x = axis == ACROSS ? mirror - x : x,
                              other_y = axis == DOWN ? mirror - y : y;
                const bool has_twin =
                    other_x >= 0 && other_x < dots->width && other_y >= 0 && other_y < dots->height;
                int16_t *own = &dots->coverage[fitted_index(dots, x, y)];
                int16_t *twin = has_twin ? &dots->coverage[fitted_index(dots, other_x, other_y)]
                                         : &(int16_t){0};
                *own = *twin = (int16_t)(has_twin ? (*own + *twin) / 2 : 0);
            }
        }
    }
}

/* A line that is much thinner than the pen would not reach the threshold anywhere. */
static bool is_hairline(const struct fitted_dots *dots, int32_t x, int32_t y)
{
    const struct ridge_rule rule = {.side_weight = 3, .least_percent = 12};
    const struct coverage coverage = {dots->coverage, dots->stride, 255};
    const int32_t across = dots->fits[ACROSS]->mirror, down = dots->fits[DOWN]->mirror;
    const int32_t column = across == NO_MIRROR ? x : min32(x, across - x),
                  row = down == NO_MIRROR ? y : min32(y, down - y);
    return column >= 0 && row >= 0 &&
           is_on_ridge(&coverage, (size_t)fitted_index(dots, column, row), rule);
}

/* Returns the blur: the area, in dots, of ink that becomes paper and paper that becomes ink. */
static float cut(struct fitter *fitter, const struct grid_fit *fit)
{
    struct fitted_dots *dots = &fitter->dots;
    int32_t blur = 0;
    for (int32_t y = 0; y < dots->height; y++) {
        for (int32_t x = 0; x < dots->width; x++) {
            const int32_t index = fitted_index(dots, x, y), coverage = dots->coverage[index];
            dots->ink[index] = coverage >= fit->threshold ||
                               (coverage > 0 && is_hairline(dots, x, y) && RULE(keep_hairlines));
            blur += min32(coverage, 255 - coverage);
        }
    }
    if (fit->has_thin_pen && RULE(thin_staircases))
        thin_staircases(dots);
    draw_lone_dots(&fitter->topology, dots);
    return (float)blur / 255;
}

static bool may_mend(const struct fitted_dots *dots)
{
    return dots->width * dots->height <= MOST_MENDED_DOTS && RULE(mend_topology);
}

struct trial {
    struct grid_fit fit;
    float cost; /* without that of its faults */
    int32_t faults;
};

static float total_cost(const struct trial *trial)
{
    return trial->cost + (RULE(count_faults) ? fault_cost * (float)trial->faults : 0);
}

static float squash_cost(const struct shape *shape)
{
    const int32_t width = shape->end[ACROSS] - shape->first[ACROSS],
                  height = shape->end[DOWN] - shape->first[DOWN];
    return abs(width - height) < shape->fineness ? square_squash_cost : oblong_squash_cost;
}

/* Tries the pen's own threshold, and if that loses or joins something, a few others. */
static struct trial try_axes(struct fitter *fitter, struct grid_fit fit)
{
    static const int32_t moves[] = {0, -16, 16, -36, 36, -64, 64};
    const int32_t wanted = fit.threshold;
    struct trial best = {.cost = INFINITY};
    const float squash = axis_fit_growth(&fit.axes[ACROSS], fitter->shape, ACROSS) -
                         axis_fit_growth(&fit.axes[DOWN], fitter->shape, DOWN);
    const float distortion =
        fit.axes[ACROSS].cost + fit.axes[DOWN].cost + squash_cost(fitter->shape) * squash * squash;
    take_coverage(fitter, &fit);
    for (size_t i = 0; i < COUNT_OF(moves) && (i == 0 || best.faults > 0); i++) {
        fit.threshold =
            clamp32(wanted + moves[i], LEAST_THRESHOLD_LEVELS, 255 - LEAST_THRESHOLD_LEVELS);
        const float blur = cut(fitter, &fit);
        const struct trial trial = {
            fit, distortion + blur_cost * blur + weight_cost * (float)abs(moves[i]) / 255,
            topology_faults(&fitter->topology, &fitter->dots)};
        best = i == 0 || total_cost(&trial) < total_cost(&best) ? trial : best;
    }
    return best;
}

static void draw(struct fitter *fitter, struct trial *trial)
{
    take_coverage(fitter, &trial->fit);
    cut(fitter, &trial->fit);
    int32_t harm = 0;
    if (may_mend(&fitter->dots))
        trial->faults =
            mend_topology(&fitter->topology, &fitter->dots, trial->fit.threshold, &harm);
    trial->cost += harm_cost * (float)harm / 255;
}

static bool lies_on_grid(struct fitter *fitter, const struct grid_fit *plain)
{
    const struct fitted_dots *dots = &fitter->dots;
    take_coverage(fitter, plain);
    for (int32_t i = 0; i < dots->stride * (dots->height + 2); i++)
        if (min32(dots->coverage[i], 255 - dots->coverage[i]) > CRISP_LEVELS)
            return false;
    return true;
}

static bool choose(struct fitter *fitter, struct grid_fit *fit, lcdkit_error *err)
{
    const struct shape *shape = fitter->shape;
    *fit = (struct grid_fit){{shape->dots[ACROSS], shape->dots[DOWN]},
                             shape->fineness,
                             {axis_fit_plain(shape, ACROSS), axis_fit_plain(shape, DOWN)},
                             HALF_LEVELS,
                             .has_thin_pen = false};
    fit->is_on_grid = lies_on_grid(fitter, fit);
    if (fit->is_on_grid)
        return true;
    struct strokes strokes;
    const bool ok = strokes_measure(shape, &strokes, err);
    struct axis_fit across[MOST_AXIS_FITS], down[MOST_AXIS_FITS];
    const size_t columns = ok ? axis_fit_find(shape, ACROSS, &strokes, across) : 0;
    const size_t rows = ok ? axis_fit_find(shape, DOWN, &strokes, down) : 0;
    struct trial best = {.cost = INFINITY};
    fit->threshold = strokes.threshold;
    fit->has_thin_pen = strokes.has_thin_pen;
    for (size_t i = 0; i < columns * rows; i++) {
        fit->axes[ACROSS] = across[i % columns];
        fit->axes[DOWN] = down[i / columns];
        struct trial trial = try_axes(fitter, *fit);
        if (trial.faults > 0 && trial.cost < total_cost(&best))
            draw(fitter, &trial);
        best = i == 0 || total_cost(&trial) < total_cost(&best) ? trial : best;
    }
    *fit = best.fit;
    strokes_free(&strokes);
    return ok;
}

/* A later frame may reach the edge of the picture, and need not mirror as the first did. */
static struct grid_fit fit_for_later_frame(struct grid_fit fit, const struct shape *shape)
{
    for (enum axis axis = ACROSS; axis < AXES; axis++) {
        struct axis_fit *own = &fit.axes[axis];
        int16_t *last = &own->bounds[fit.dots[axis]];
        if (shape->first[axis] < own->bounds[0])
            own->bounds[0] = (int16_t)shape->first[axis];
        if (shape->end[axis] > *last)
            *last = (int16_t)shape->end[axis];
        const int32_t middle = (own->mirror + 1) / 2;
        if (own->mirror != NO_MIRROR &&
            shape->mirror[axis] != own->bounds[middle] + own->bounds[own->mirror + 1 - middle])
            own->mirror = NO_MIRROR;
    }
    return fit;
}

bool grid_fit_draw(const struct shape *shape, struct grid_fit *fit, struct raster *drawn,
                   lcdkit_error *err)
{
    const int32_t width = shape->dots[ACROSS], height = shape->dots[DOWN];
    const size_t room = area_of(width + 2, height + 2);
    struct fitter fitter = {shape, .dots = {.width = width,
                                            .height = height,
                                            .stride = width + 2,
                                            .coverage = allocate(room, sizeof(int16_t), err),
                                            .ink = allocate(room, 1, err)}};
    const bool is_later = fit->dots[ACROSS] == width && fit->dots[DOWN] == height &&
                          fit->fineness == shape->fineness && RULE(frames_share_fit);
    bool ok = fitter.dots.coverage && fitter.dots.ink &&
              topology_find(shape, &fitter.topology, err) &&
              (is_later || choose(&fitter, fit, err)) && raster_init(drawn, width, height, 0, err);
    struct trial trial = {.fit = is_later ? fit_for_later_frame(*fit, shape) : *fit};
    if (ok)
        draw(&fitter, &trial);
    if (ok && !fit->is_on_grid && width * height <= MOST_MENDED_DOTS && RULE(arrowheads))
        ok = arrowheads_redraw(shape, &fitter.topology, &fitter.dots, err);
    fit->loses_dot = ok && topology_loses_dot(&fitter.topology, &fitter.dots, shape->fineness);
    for (int32_t y = 0; ok && y < height; y++)
        for (int32_t x = 0; x < width; x++)
            drawn->pixels[y * width + x] =
                fitter.dots.ink[fitted_index(&fitter.dots, x, y)] ? 0 : 255;
    topology_free(&fitter.topology);
    free(fitter.dots.coverage);
    free(fitter.dots.ink);
    return ok;
}
