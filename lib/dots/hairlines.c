#include "dots/hairlines.h"

#include "dots/groups.h"
#include "dots/ridge.h"

/* The levels are distances from the grey of the paper. */
enum {
    BARE_LEVELS = 1,         /* rounding only */
    FAINT_DOT_LEVELS = 64,   /* a dot with more has been judged by the style */
    VISIBLE_INK_LEVELS = 12, /* in a pixel: more than the noise of paper in a JPEG file */
    PLAIN_INK_LEVELS = 48,   /* in a pixel: less is a pale line, or a very thin one in an SVG */
    GRID_ONE_IN = 4, /* of the lines that are drawn; a pale line with less is a chart's grid */
    THIN_PEAK_PERCENT = 150,  /* of a dot's mean, in its strongest pixel; a pale area has less */
    SHORTEST_LINE_DOTS = 8,   /* shorter ones are small print or dust, and would be specks */
    FEWEST_MISSING_DOTS = 24, /* in all lines together; fewer are the fringes of an icon */
};

/* The arrays have a border of one dot, as `struct coverage` asks. */
struct search {
    const struct view *view;
    int32_t paper;
    int32_t drawn_line_levels; /* the mean of the thin lines that the style has kept, or 0 */
    struct coverage coverage;
    uint8_t *is_inked; /* by the style */
    uint8_t *is_line;
    int32_t *groups, *lengths;
};

static int32_t index_at(const struct search *search, int32_t x, int32_t y)
{
    return (y + 1) * search->coverage.stride + x + 1;
}

/* The colour, black or white, that the style has given to most of the bare paper. */
static uint8_t drawn_paper(const struct raster *scaled, const struct raster *drawn, int32_t paper)
{
    int64_t white_lead = 0;
    for (size_t i = 0; i < area_of(drawn->width, drawn->height); i++)
        if (abs(scaled->pixels[i] - paper) <= BARE_LEVELS)
            white_lead += drawn->pixels[i] ? 1 : -1;
    return white_lead >= 0 ? 255 : 0;
}

static bool touches_bare_paper(const struct coverage *coverage, int32_t index)
{
    for (int32_t y = -1; y <= 1; y++)
        for (int32_t x = -1; x <= 1; x++)
            if (coverage->values[index + y * coverage->stride + x] <= BARE_LEVELS)
                return true;
    return false;
}

static int32_t strongest_pixel(const struct search *search, int32_t x, int32_t y)
{
    const struct view *view = search->view;
    const struct window window = view->window;
    const double across = window.width / view->width, down = window.height / view->height;
    const int32_t left = (int32_t)(window.x + across * x), top = (int32_t)(window.y + down * y);
    const int32_t right = min32((int32_t)(window.x + across * (x + 1)), view->gray->width - 1);
    const int32_t bottom = min32((int32_t)(window.y + down * (y + 1)), view->gray->height - 1);
    int32_t strongest = 0;
    for (int32_t row = top; row <= bottom; row++)
        for (size_t at = index_of(view->gray, left, row); at <= index_of(view->gray, right, row);
             at++)
            strongest = max32(strongest, abs(view->gray->pixels[at] - search->paper));
    return strongest;
}

/* With a higher weight, a line would have a gap where another one crosses it. */
static const struct ridge_rule line_rule = {.side_weight = 2, .least_percent = 1};

static int32_t mean_of_drawn_lines(const struct search *search, int32_t count)
{
    int64_t sum = 0, dots = 0;
    for (int32_t index = 0; index < count; index++) {
        if (search->is_inked[index] && is_on_ridge(&search->coverage, (size_t)index, line_rule)) {
            sum += search->coverage.values[index];
            dots++;
        }
    }
    return dots ? (int32_t)(sum / dots) : 0;
}

/* Ink beside the line would make it two dots wide. The style may have moved the line there. */
static bool is_undrawn_ridge(const struct search *search, int32_t index, int32_t across)
{
    return !search->is_inked[index - across] && !search->is_inked[index + across] &&
           is_on_ridge_across(&search->coverage, (size_t)index, across, line_rule);
}

static bool is_on_hairline(const struct search *search, int32_t x, int32_t y)
{
    const int32_t index = index_at(search, x, y), mean = search->coverage.values[index];
    /* What the style has kept of a line joins its missing pieces, so that short gaps are closed. */
    if (search->is_inked[index])
        return touches_bare_paper(&search->coverage, index);
    if (mean <= BARE_LEVELS || mean > FAINT_DOT_LEVELS ||
        !touches_bare_paper(&search->coverage, index))
        return false;
    if (!is_undrawn_ridge(search, index, 1) &&
        !is_undrawn_ridge(search, index, search->coverage.stride))
        return false;
    const int32_t peak = strongest_pixel(search, x, y);
    const bool is_grid = peak < PLAIN_INK_LEVELS &&
                         mean * GRID_ONE_IN < search->drawn_line_levels && RULE(pale_grid);
    return !is_grid && peak >= max32(VISIBLE_INK_LEVELS, mean * THIN_PEAK_PERCENT / 100);
}

/* Marks the dots of all hairlines, and counts the missing ones of each line under its group. */
static void find_lines(struct search *search, int32_t count)
{
    const int32_t stride = search->coverage.stride;
    const int32_t earlier[] = {1, stride - 1, stride, stride + 1};
    for (int32_t y = 0; y < search->view->height; y++) {
        for (int32_t x = 0; x < search->view->width; x++) {
            const int32_t index = index_at(search, x, y);
            search->is_line[index] = is_on_hairline(search, x, y);
            for (size_t side = 0; search->is_line[index] && side < COUNT_OF(earlier); side++)
                if (search->is_line[index - earlier[side]])
                    groups_join(search->groups, index, index - earlier[side]);
        }
    }
    for (int32_t index = 0; index < count; index++)
        if (search->is_line[index] && !search->is_inked[index])
            search->lengths[group_of(search->groups, index)]++;
}

static bool is_missing(struct search *search, int32_t index)
{
    return search->is_line[index] && !search->is_inked[index] &&
           search->lengths[group_of(search->groups, index)] >= SHORTEST_LINE_DOTS;
}

static bool runs_straight(struct search *search, int32_t index, int32_t step)
{
    return is_missing(search, index + step) && is_missing(search, index + 2 * step);
}

/* The corner of a box is on no ridge, since the dots next to it are covered as much. */
static bool is_corner(struct search *search, int32_t index)
{
    const int32_t stride = search->coverage.stride;
    return search->coverage.values[index] > BARE_LEVELS &&
           (runs_straight(search, index, 1) || runs_straight(search, index, -1)) &&
           (runs_straight(search, index, stride) || runs_straight(search, index, -stride));
}

static void draw_lines(struct search *search, int32_t count, const struct raster *scaled,
                       struct raster *drawn)
{
    const uint8_t blank = drawn_paper(scaled, drawn, search->paper);
    for (int32_t y = 0; y < drawn->height; y++) {
        for (int32_t x = 0; x < drawn->width; x++) {
            const int32_t index = index_at(search, x, y);
            const size_t at = index_of(drawn, x, y);
            search->coverage.values[index] = (int16_t)abs(scaled->pixels[at] - search->paper);
            search->is_inked[index] = drawn->pixels[at] != blank;
        }
    }
    search->drawn_line_levels = mean_of_drawn_lines(search, count);
    find_lines(search, count);
    int32_t missing = 0;
    for (int32_t index = 0; index < count; index++)
        missing += is_missing(search, index);
    if (missing < FEWEST_MISSING_DOTS && RULE(few_hairlines_are_fringes))
        return;
    for (int32_t y = 0; y < drawn->height; y++)
        for (int32_t x = 0; x < drawn->width; x++)
            if (is_missing(search, index_at(search, x, y)) ||
                is_corner(search, index_at(search, x, y)))
                drawn->pixels[index_of(drawn, x, y)] = (uint8_t)(255 - blank);
}

bool hairlines_add(const struct view *view, const struct raster *scaled, struct raster *drawn,
                   lcdkit_error *err)
{
    const struct background background = background_of(view->gray, view->pixels);
    if (!background.is_pure)
        return true;
    const int32_t stride = drawn->width + 2, count = stride * (drawn->height + 2);
    struct search search = {
        .view = view,
        .paper = background.colour.light,
        .coverage = {allocate((size_t)count, sizeof(int16_t), err), stride, 255},
        .is_inked = allocate((size_t)count, sizeof(uint8_t), err),
        .is_line = allocate((size_t)count, sizeof(uint8_t), err),
        .groups = groups_new(count, err),
        .lengths = allocate((size_t)count, sizeof(int32_t), err),
    };
    const bool ok = search.coverage.values && search.is_inked && search.is_line && search.groups &&
                    search.lengths;
    if (ok)
        draw_lines(&search, count, scaled, drawn);
    free(search.coverage.values);
    free(search.is_inked);
    free(search.is_line);
    free(search.groups);
    free(search.lengths);
    return ok;
}
