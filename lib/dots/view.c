#include "dots/view.h"

#include "dots/outline.h"
#include "dots/scan.h"

enum {
    ONE_INK_PERCENT = 97,   /* of the marks have one colour; the rest are its fringes */
    SCAN_FLAT_PERCENT = 80, /* a camera leaves fewer flat pixels, and a drawn gradient more */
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
    view->tones = tones_measure(view->gray, view->pixels);
    view->kind = KIND_LINE_ART;
    if (!view_is_black_and_white(view)) {
        view->traits = traits_of(view->source, view->pixels);
        view->kind = kind_by_traits(view);
    }
    /* Noise in the cells of a code or a screenshot must not make it a photograph. */
    const bool has_two_inks = view->has_cells && view->kind == KIND_PHOTOGRAPH &&
                              has_two_levels(view->gray) && RULE(noisy_cells);
    if (view->is_qr_code || has_two_inks) {
        view->kind = KIND_LINE_ART;
        view->tones.threshold = find_threshold(view->gray);
    }
}
