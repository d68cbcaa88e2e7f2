#include "dots/loss.h"

enum {
    BORDER_LEVELS = 72, /* between two dots: a border that nobody could overlook */
    STROKE_LEVELS =
        2 * BORDER_LEVELS,    /* between two pixels, or in alpha, where nothing was averaged */
    FEWEST_LOST_DOTS = 8,     /* of border: fewer are a rounded corner, and no part */
    LOST_BORDERS_ONE_IN = 6,  /* a good outline drawing loses less than this */
    FEWEST_LOST_STROKES = 24, /* about one short word */
    MOST_ROWS = 64,           /* that are looked at for strokes, to bound the time */
};

static bool is_ink(const struct raster *drawn, int32_t x, int32_t y)
{
    return !drawn->pixels[clamp32(y, 0, drawn->height - 1) * drawn->width +
                          clamp32(x, 0, drawn->width - 1)];
}

static bool changes_near(const struct raster *drawn, int32_t x, int32_t y)
{
    for (int32_t dy = -1; dy <= 2; dy++)
        for (int32_t dx = -1; dx <= 2; dx++)
            if (is_ink(drawn, x + dx, y + dy) != is_ink(drawn, x, y))
                return true;
    return false;
}

static bool are_apart(const struct sample *a, const struct sample *b)
{
    return abs(a->alpha - b->alpha) >= STROKE_LEVELS ||
           (min32(a->alpha, b->alpha) >= HALF_LEVELS &&
            colour_distance(a->colour, b->colour) >= BORDER_LEVELS);
}

static bool loses_borders(const struct samples *samples, const struct raster *drawn)
{
    int32_t borders = 0, lost = 0;
    for (int32_t y = 0; y + 1 < samples->height; y++) {
        for (int32_t x = 0; x + 1 < samples->width; x++) {
            const struct sample *at = &samples->all[sample_index(samples, x, y)];
            const bool border = are_apart(at, at + 1) || are_apart(at, at + samples->stride);
            borders += border;
            lost += border && !changes_near(drawn, x, y);
        }
    }
    return lost >= FEWEST_LOST_DOTS && lost * LOST_BORDERS_ONE_IN >= borders;
}

/* The number of times that the colour changes plainly, on the way along one row. */
static int32_t count_strokes(const struct raster *raster, int32_t left, int32_t right, int32_t y)
{
    int32_t count = 0;
    size_t last = index_of(raster, left, y);
    for (size_t at = last; at < index_of(raster, right, y); at++) {
        if (pixel_distance(raster, last, at) >= STROKE_LEVELS) {
            count++;
            last = at;
        }
    }
    return count;
}

bool loses_detail(const struct raster *source, struct window window, const struct raster *drawn)
{
    const int32_t left = (int32_t)window.x,
                  right = min32((int32_t)(window.x + window.width), source->width);
    int32_t had = 0, kept = 0;
    for (int32_t y = 0; y < drawn->height; y += divide_up(drawn->height, MOST_ROWS)) {
        const int32_t row = (int32_t)(window.y + window.height * (y + 0.5) / drawn->height);
        had += count_strokes(source, left, right, min32(row, source->height - 1));
        kept += count_strokes(drawn, 0, drawn->width, y);
    }
    return had - kept >= FEWEST_LOST_STROKES && kept * 2 < had;
}

bool loss_find(const struct raster *source, struct window window, const struct raster *drawn,
               enum lost *lost, lcdkit_error *err)
{
    struct samples samples;
    if (!samples_take(source, window, drawn->width, drawn->height, &samples, err))
        return false;
    *lost = LOST_NOTHING;
    if (loses_borders(&samples, drawn))
        *lost = LOST_BORDERS;
    else if (loses_detail(source, window, drawn))
        *lost = LOST_DETAIL;
    samples_free(&samples);
    return true;
}
