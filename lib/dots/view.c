#include "dots/view.h"

#include "dots/outline.h"
#include "dots/scan.h"

enum {
    ONE_INK_PERCENT = 97,   /* of the marks have one colour; the rest are its fringes */
    SCAN_FLAT_PERCENT = 80, /* a camera leaves fewer flat pixels, and a drawn gradient more */

    FEWEST_PIXELS_A_DOT = 2,    /* with fewer, the edges of a shape cannot be placed */
    PROBES_A_DOT = 4,           /* along a side: enough to meet any part that will show */
    FAINTEST_ALPHA_LEVELS = 24, /* less cannot be seen */
    EVEN_ALPHA_LEVELS = 1,      /* rounding only; along a soft edge it changes more */
    ONE_COLOUR_LEVELS = 48,     /* a slight gradient is still one colour */
    COLOUR_STEP_LEVELS = 12,    /* between two probes: that is a line, and no gradient */
    OTHER_INK_ONE_IN = 100,     /* of the visible pixels; fewer are stray ones */
    FINEST_PITCH_PERCENT =
        130, /* of a dot, from one stroke to the next: closer ones run together */
};

struct view view_of(const struct raster *source, const struct raster *gray, struct window window,
                    int32_t width, int32_t height)
{
    const int32_t x = min32((int32_t)window.x, gray->width - 1);
    const int32_t y = min32((int32_t)window.y, gray->height - 1);
    const struct rect pixels = {x, y, clamp32((int32_t)window.width, 1, gray->width - x),
                                clamp32((int32_t)window.height, 1, gray->height - y)};
    return (struct view){source, gray, window, width, height, .pixels = pixels};
}

bool view_is_reduced(const struct view *view)
{
    return view->window.width > view->width || view->window.height > view->height;
}

bool view_is_black_and_white(const struct view *view)
{
    return view->tones.two_tones && abs(view->tones.ink - view->tones.paper) == 255 &&
           !raster_extras(view->source);
}

/* Whether every pixel is black, white or clear. */
static bool is_finished(const struct view *view)
{
    const struct raster *source = view->source;
    const struct rect area = view->pixels;
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        for (size_t at = index_of(source, area.x, y); at < index_of(source, area.x + area.width, y);
             at++) {
            const int32_t alpha = alpha_at(source, at), light = source->pixels[at];
            if (alpha != 0 && (alpha != 255 || (light != 0 && light != 255)))
                return false;
        }
    }
    return true;
}

/*
 * Whether a picture on a clear background is one colour and one opacity, but for its soft edges.
 * If so, gives the grey of that over white paper.
 */
static bool find_single_ink(const struct view *view, uint8_t *ink)
{
    const struct raster *source = view->source;
    const struct rect area = view->pixels;
    const int32_t step = max32(1, (int32_t)(view->window.width / view->width) / PROBES_A_DOT);
    size_t strongest = index_of(source, area.x, area.y);
    for (int32_t y = area.y; y < area.y + area.height; y += step)
        for (size_t at = index_of(source, area.x, y); at < index_of(source, area.x + area.width, y);
             at += (size_t)step)
            strongest = source->alpha[at] > source->alpha[strongest] ? at : strongest;
    const int32_t full = source->alpha[strongest];
    int32_t visible = 0, others = 0;
    for (int32_t y = area.y; y + step < area.y + area.height; y += step) {
        for (size_t at = index_of(source, area.x, y);
             at + (size_t)step < index_of(source, area.x + area.width, y); at += (size_t)step) {
            const int32_t alpha = source->alpha[at];
            if (alpha < FAINTEST_ALPHA_LEVELS)
                continue;
            const bool is_even =
                abs(alpha - source->alpha[at + (size_t)step]) <= EVEN_ALPHA_LEVELS &&
                abs(alpha - source->alpha[at + area_of(source->width, step)]) <= EVEN_ALPHA_LEVELS;
            visible++;
            const bool has_step =
                alpha == full && source->alpha[at + (size_t)step] == full &&
                colour_distance(colour_at(source, at), colour_at(source, at + (size_t)step)) >
                    COLOUR_STEP_LEVELS;
            others += has_step || (is_even && alpha < full - FAINTEST_ALPHA_LEVELS) ||
                      (alpha >= HALF_LEVELS &&
                       colour_distance(colour_at(source, at), colour_at(source, strongest)) >
                           ONE_COLOUR_LEVELS);
        }
    }
    *ink = view->gray->pixels[strongest];
    return full >= HALF_LEVELS && others * OTHER_INK_ONE_IN <= visible &&
           *ink <= 255 - FAINTEST_ALPHA_LEVELS;
}

/* Hatching or small print crosses the rows more often than dots can follow. */
static bool is_too_fine(const struct view *view, struct ink_levels levels)
{
    const struct rect area = view->pixels;
    const int32_t middle = (levels.paper + levels.ink) / 2;
    int64_t crossings = 0, close_crossings = 0;
    for (int32_t y = area.y; y < area.y + area.height; y += max32(1, area.height / view->height)) {
        const uint8_t *row = view->gray->pixels + index_of(view->gray, area.x, y);
        int32_t last[2] = {-area.width, -area.width};
        for (int32_t x = 1; x < area.width; x++) {
            if ((row[x] > middle) == (row[x - 1] > middle))
                continue;
            crossings++;
            close_crossings += (int64_t)(x - last[row[x] > middle]) * view->width * 100 <
                               (int64_t)area.width * FINEST_PITCH_PERCENT;
            last[row[x] > middle] = x;
        }
    }
    return close_crossings * 2 > crossings;
}

static bool may_be_fitted(const struct view *view)
{
    return !view->has_cells && max32(view->width, view->height) <= MOST_FITTED_DOTS &&
           RULE(fit_shapes) && view->window.width >= FEWEST_PIXELS_A_DOT * view->width &&
           view->window.height >= FEWEST_PIXELS_A_DOT * view->height;
}

static enum kind kind_by_traits(const struct view *view)
{
    const struct tones tones = view->tones;
    const struct traits traits = view->traits;
    const bool is_opaque = traits.background.kind != BACKGROUND_CLEAR;
    const bool is_from_camera =
        is_opaque && !traits.background.is_pure && traits.flat < SCAN_FLAT_PERCENT;
    if (is_from_camera && is_uneven_scan(view->gray, view->pixels) && RULE(uneven_scan))
        return KIND_SCAN;
    const bool has_one_ink = traits.coloured == 0 || (traits.in_one_colour >= ONE_INK_PERCENT &&
                                                      traits.textured < PLAIN_TEXTURE_PERCENT);
    if (is_opaque && tones.two_tones && has_one_ink && RULE(one_ink))
        return KIND_LINE_ART;
    const bool is_coloured_drawing = tones.line_art && traits.coloured &&
                                     traits.background.kind == BACKGROUND_PLAIN &&
                                     RULE(coloured_drawing);
    if ((is_art(traits) || is_coloured_drawing) &&
        area_of(view->width, view->height) <= MOST_OUTLINED_DOTS)
        return KIND_ICON;
    const bool is_blank = tones.uniform && (tones.paper == 0 || tones.paper == 255);
    return tones.line_art || is_blank ? KIND_LINE_ART : KIND_PHOTOGRAPH;
}

void view_measure(struct view *view)
{
    if (view->has_own_size && is_finished(view) && RULE(finished_art)) {
        view->kind = KIND_FINISHED;
        view->tones.threshold = HALF_LEVELS;
        return;
    }
    view->levels.paper = 255;
    const bool is_clear_shape =
        may_be_fitted(view) && view->source->alpha &&
        background_of(view->source, view->pixels).kind == BACKGROUND_CLEAR &&
        find_single_ink(view, &view->levels.ink);
    if (is_clear_shape && !is_too_fine(view, view->levels)) {
        view->kind = KIND_SHAPE;
        view->is_cut_out = true;
        return;
    }
    view->tones = tones_measure(view->gray, view->pixels);
    view->kind = KIND_LINE_ART;
    if (!view_is_black_and_white(view)) {
        view->traits = traits_of(view->source, view->pixels);
        view->kind = kind_by_traits(view);
    }
    view->levels = (struct ink_levels){view->tones.paper, view->tones.ink};
    if (view->kind == KIND_LINE_ART && view->tones.two_tones && may_be_fitted(view) &&
        !is_too_fine(view, view->levels))
        view->kind = KIND_SHAPE;
    /* Noise in the cells of a code or a screenshot must not make it a photograph. */
    const bool has_two_inks = view->has_cells && view->kind == KIND_PHOTOGRAPH &&
                              has_two_levels(view->gray) && RULE(noisy_cells);
    if (view->is_qr_code || has_two_inks) {
        view->kind = KIND_LINE_ART;
        view->tones.threshold = find_threshold(view->gray);
    }
}
