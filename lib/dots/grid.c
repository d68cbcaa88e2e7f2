#include "dots/grid.h"

#include <math.h>

enum {
    EDGE_LEVELS = 40,         /* a step that the eye takes for a border */
    FEWEST_EDGES = 5,         /* along one axis; fewer fit some lattice by chance */
    FEWEST_EDGES_IN_ALL = 14, /* the same, for both axes together */
    ON_LATTICE_PERCENT = 92,  /* of the edges; the rest may be noise or a watermark */
    SLOPE_BREAK_ONE_IN =
        8, /* a step so much smaller or larger than the steepest begins a new edge */
    WEAK_PEAK_ONE_IN = 16,      /* of the highest peak: less is ringing */
    STEEP_CUBED = 16 * 16 * 16, /* a step of 16 levels weighs double, so that sharp edges decide */
    SPARSE_LINES = 512,         /* that are measured in a drawing, whose edges may be few */
    DENSE_LINES = 48,           /* and in a photograph, which has them everywhere */
    QR_FINDER_CELLS = 7,
    SMALLEST_QR_CELLS = 21,
};
/* In pixels. Twice the size, less rounding, is the least enlargement that can be told. */
static const double finest_pitch = 1.9;
/* In pixels. Only from about four pixels a cell can a screenshot show gaps between the dots. */
static const double gapped_pitch = 3.9;
/* Of the longer side of a cell to the shorter: only rounding; and the dots of real panels. */
static const double square_ratio = 1.02, panel_dot_ratio = 1.25;

/* For each place between two pixels along an axis, how much edge the lines have there. */
struct profile {
    int32_t *counts, length;
    int64_t total;
    double *edges; /* where the counts peak */
    int32_t edge_count;
};

/* Neighbouring steps that lead one way. A smoothed edge is such a slope, and lies where it is
 * steep. */
struct slope {
    int32_t sign, height, steepest;
    int64_t mass, moment;
};

static void end_slope(struct slope *slope, struct profile *profile)
{
    if (slope->height >= EDGE_LEVELS) {
        const int32_t weight =
            1 + slope->steepest * slope->steepest * slope->steepest / STEEP_CUBED;
        profile->counts[(slope->moment + slope->mass / 2) / slope->mass] += weight;
        profile->total += weight;
    }
    *slope = (struct slope){0};
}

static void count_edges(const struct raster *source, size_t at, size_t step,
                        struct profile *profile)
{
    struct slope slope = {0};
    for (int32_t i = 1; i < profile->length; i++, at += step) {
        const int32_t rise = pixel_distance(source, at, at + step);
        const bool clearer = source->alpha && source->alpha[at + step] != source->alpha[at];
        const uint8_t *plane = clearer ? source->alpha : source->pixels;
        const int32_t sign = plane[at + step] > plane[at] ? 1 : -1;
        if (slope.height && (sign != slope.sign || rise * SLOPE_BREAK_ONE_IN < slope.steepest ||
                             rise > slope.steepest * SLOPE_BREAK_ONE_IN))
            end_slope(&slope, profile);
        const int64_t mass = (int64_t)rise * rise * rise * rise;
        slope = (struct slope){sign, slope.height + rise, max32(slope.steepest, rise),
                               slope.mass + mass, slope.moment + i * mass};
    }
    end_slope(&slope, profile);
}

static void find_peaks(struct profile *profile)
{
    const int32_t *counts = profile->counts;
    int32_t highest = 0;
    for (int32_t i = 0; i < profile->length; i++)
        highest = max32(highest, counts[i]);
    for (int32_t i = 1; i < profile->length; i++) {
        const int32_t before = counts[i - 1], after = counts[i + 1];
        if (counts[i] > before && counts[i] >= after && counts[i] > highest / WEAK_PEAK_ONE_IN)
            profile->edges[profile->edge_count++] =
                i + (double)(after - before) / (before + counts[i] + after);
    }
}

static bool measure(const struct raster *source, struct rect area, int32_t most_lines, bool down,
                    struct profile *profile, lcdkit_error *err)
{
    const int32_t lines = down ? area.width : area.height;
    profile->length = down ? area.height : area.width;
    profile->counts = allocate((size_t)profile->length + 1, sizeof *profile->counts, err);
    profile->edges = allocate((size_t)profile->length, sizeof *profile->edges, err);
    if (!profile->counts || !profile->edges)
        return false;
    for (int32_t line = 0; line < lines; line += divide_up(lines, most_lines) | 1)
        count_edges(source,
                    index_of(source, area.x + (down ? line : 0), area.y + (down ? 0 : line)),
                    down ? (size_t)source->width : 1, profile);
    find_peaks(profile);
    return true;
}

/* Rounding moves an edge by up to half a pixel; the gaps between a panel's dots, by more. */
static bool is_on(struct lattice lattice, double place)
{
    const double cells = (place - lattice.start) / lattice.pitch;
    /* In pixels. In a fine lattice it stays under a quarter of a cell, or every place would be on
     * it. */
    const double fine_slack = fmin(0.7, lattice.pitch * 0.24);
    const double half_gap = lattice.pitch / 12, gapped_slack = 0.51 + half_gap;
    const double slack = lattice.pitch < gapped_pitch ? fine_slack : gapped_slack;
    return fabs(cells - round(cells)) * lattice.pitch <= slack;
}

static bool explains(struct lattice lattice, const struct profile *profile, int32_t percent)
{
    int64_t unexplained = 0;
    for (int32_t i = 0; i < profile->length; i++) {
        unexplained += profile->counts[i] && !is_on(lattice, i) ? profile->counts[i] : 0;
        if (unexplained * 100 > profile->total * (100 - percent))
            return false;
    }
    return lattice.pitch >= finest_pitch;
}

/* The lattice that is closest to the edges, given the number of cells between the outermost. */
static bool fit(const struct profile *profile, int32_t cells, struct lattice *lattice)
{
    const double *edges = profile->edges, count = profile->edge_count;
    const double guess = (edges[profile->edge_count - 1] - edges[0]) / cells;
    const double slack = 1 + guess / 8; /* a pixel, and the error of the guess */
    double sum_k = 0, sum_e = 0, sum_kk = 0, sum_ke = 0;
    for (int32_t i = 0; i < profile->edge_count; i++) {
        const double k = round((edges[i] - edges[0]) / guess);
        if (fabs(edges[i] - edges[0] - k * guess) > slack)
            return false;
        sum_k += k;
        sum_e += edges[i];
        sum_kk += k * k;
        sum_ke += k * edges[i];
    }
    lattice->pitch = (count * sum_ke - sum_k * sum_e) / (count * sum_kk - sum_k * sum_k);
    /* Midway between the extremes, since rounding may have gone one way more often. */
    double low = INFINITY, high = -INFINITY;
    for (int32_t i = 0; i < profile->edge_count; i++) {
        const double start = edges[i] - round((edges[i] - edges[0]) / guess) * lattice->pitch;
        low = fmin(low, start);
        high = fmax(high, start);
    }
    const double rounding_span = 1.25; /* pixels */
    lattice->start =
        high - low < rounding_span ? (low + high) / 2 : (sum_e - lattice->pitch * sum_k) / count;
    return explains(*lattice, profile, ON_LATTICE_PERCENT);
}

/* The coarsest lattice in which at least one line in four has an edge on it. */
static bool search(const struct profile *profile, struct lattice *lattice)
{
    const int32_t edges = profile->edge_count;
    for (int32_t cells = max32(edges / 2, FEWEST_EDGES - 1);
         edges >= FEWEST_EDGES && cells <= edges * 4; cells++) {
        if (!fit(profile, cells, lattice))
            continue;
        /* Extended over every cell whose middle is in the picture. */
        lattice->start -= floor(lattice->start / lattice->pitch + 0.5) * lattice->pitch;
        lattice->count = (int32_t)ceil((profile->length - lattice->start) / lattice->pitch - 0.5);
        return true;
    }
    return false;
}

static bool is_square(struct grid grid, double tolerance)
{
    return fmax(grid.x.pitch, grid.y.pitch) <= fmin(grid.x.pitch, grid.y.pitch) * tolerance;
}

static bool choose(const struct profile *across, const struct profile *down, int32_t columns,
                   int32_t rows, struct grid *grid)
{
    *grid = (struct grid){{0, (double)across->length / max32(columns, 1), columns},
                          {0, (double)down->length / max32(rows, 1), rows}};
    if (columns && across->total && down->total && is_square(*grid, square_ratio) &&
        explains(grid->x, across, ON_LATTICE_PERCENT) &&
        explains(grid->y, down, ON_LATTICE_PERCENT))
        return true;
    /* A screenshot has the panel's own dots, which may be a little tall. */
    return across->edge_count + down->edge_count >= FEWEST_EDGES_IN_ALL &&
           search(across, &grid->x) && search(down, &grid->y) && is_square(*grid, panel_dot_ratio);
}

bool grid_find(const struct raster *source, struct rect area, bool sparse, int32_t columns,
               int32_t rows, struct grid *grid, lcdkit_error *err)
{
    struct profile across = {0}, down = {0};
    const int32_t lines = sparse ? SPARSE_LINES : DENSE_LINES;
    const bool ok = measure(source, area, lines, false, &across, err) &&
                    measure(source, area, lines, true, &down, err);
    if (!ok || !choose(&across, &down, columns, rows, grid))
        *grid = (struct grid){0};
    grid->x.start += area.x;
    grid->y.start += area.y;
    free(across.counts);
    free(across.edges);
    free(down.counts);
    free(down.edges);
    return ok;
}

static int32_t middle_of(struct lattice lattice, int32_t cell, int32_t limit)
{
    return clamp32((int32_t)(lattice.start + (cell + 0.499) * lattice.pitch), 0, limit - 1);
}

bool grid_sample(const struct raster *source, struct grid grid, struct raster *cells,
                 lcdkit_error *err)
{
    if (!raster_init(cells, grid.x.count, grid.y.count, raster_extras(source), err))
        return false;
    for (int32_t y = 0; y < cells->height; y++) {
        for (int32_t x = 0; x < cells->width; x++) {
            const size_t from = index_of(source, middle_of(grid.x, x, source->width),
                                         middle_of(grid.y, y, source->height));
            for (size_t i = 0; i < PLANES; i++)
                if (cells->planes[i] && source->planes[i])
                    cells->planes[i][index_of(cells, x, y)] = source->planes[i][from];
        }
    }
    return true;
}

static bool has_finder(const struct raster *cells, int32_t left, int32_t top)
{
    const size_t corner = index_of(cells, left, top);
    for (int32_t y = 0; y < QR_FINDER_CELLS; y++)
        for (int32_t x = 0; x < QR_FINDER_CELLS; x++)
            if ((pixel_distance(cells, corner, index_of(cells, left + x, top + y)) >=
                 EDGE_LEVELS * 2) != (max32(abs(x - 3), abs(y - 3)) == 2))
                return false;
    return true;
}

bool is_qr_code(const struct raster *cells, struct rect area)
{
    if (area.width != area.height || area.width < SMALLEST_QR_CELLS)
        return false;
    const int32_t right = area.x + area.width - QR_FINDER_CELLS,
                  bottom = area.y + area.height - QR_FINDER_CELLS;
    return has_finder(cells, area.x, area.y) + has_finder(cells, right, area.y) +
               has_finder(cells, area.x, bottom) + has_finder(cells, right, bottom) >=
           3;
}
