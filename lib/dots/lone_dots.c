#include "dots/lone_dots.h"

#include <stdlib.h>

#include "dots/mask.h"
#include "dots/touch_up.h"

enum {
    LARGEST_ICON_DOTS = 48,  /* a side; in a larger picture, what is smaller than a dot is grain */
    FEWEST_PIXELS_A_DOT = 3, /* with fewer, a round dot cannot be told from a stray pixel */
};

static bool add_to(const struct shape *shape, const struct topology *topology, struct raster *drawn,
                   bool *loses_dot, lcdkit_error *err)
{
    const struct axis_fit across = axis_fit_plain(shape, ACROSS),
                          down = axis_fit_plain(shape, DOWN);
    struct fitted_dots dots = {{&across, &down},
                               drawn->width,
                               drawn->height,
                               drawn->width + 2,
                               .ink =
                                   allocate(area_of(drawn->width + 2, drawn->height + 2), 1, err)};
    if (!dots.ink)
        return false;
    for (int32_t y = 0; y < dots.height; y++)
        for (int32_t x = 0; x < dots.width; x++)
            dots.ink[fitted_index(&dots, x, y)] = !drawn->pixels[y * dots.width + x];
    draw_lone_dots(topology, &dots);
    *loses_dot = topology_loses_dot(topology, &dots, shape->fineness);
    for (int32_t y = 0; y < dots.height; y++)
        for (int32_t x = 0; x < dots.width; x++)
            if (dots.ink[fitted_index(&dots, x, y)])
                drawn->pixels[y * dots.width + x] = 0;
    free(dots.ink);
    return true;
}

bool lone_dots_add(const struct view *view, struct raster *drawn, bool *loses_dot,
                   lcdkit_error *err)
{
    if (max32(view->width, view->height) > LARGEST_ICON_DOTS ||
        view->window.width < FEWEST_PIXELS_A_DOT * view->width ||
        view->window.height < FEWEST_PIXELS_A_DOT * view->height)
        return true;
    const struct background background = background_of(view->source, view->pixels);
    const bool is_clear = background.kind == BACKGROUND_CLEAR;
    if (!is_clear && !(background.is_pure && view->tones.paper == 255))
        return true;
    const struct raster source = is_clear ? opacity_of(view->source) : *view->gray;
    const struct ink_levels levels = {is_clear ? 0 : 255, is_clear ? 255 : 0};
    struct shape shape;
    struct topology topology = {0};
    const bool ok =
        shape_make(&source, view->window, levels, view->width, view->height, &shape, err) &&
        topology_find(&shape, &topology, err) && add_to(&shape, &topology, drawn, loses_dot, err);
    topology_free(&topology);
    shape_free(&shape);
    return ok;
}
