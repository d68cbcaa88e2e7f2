#include "dots/sketch.h"

#include <math.h>

#include "dots/flatten.h"
#include "dots/grid.h"
#include "dots/outline.h"
#include "dots/paste.h"
#include "dots/scan.h"
#include "dots/whole_dots.h"

enum style { STYLE_PHOTOGRAPH, STYLE_TWO_TONES, STYLE_OUTLINE, STYLE_SCAN };

/* Part of a picture, the size that it is to have, and what has been found out about it. */
struct view {
    const struct raster *source, *gray;
    struct window window;
    int32_t width, height;
    struct rect pixels; /* under the window */
    struct tones tones;
    struct traits traits;
};

static struct view view_of(const struct raster *source, const struct raster *gray,
                           struct window window, int32_t width, int32_t height)
{
    const int32_t x = min32((int32_t)window.x, gray->width - 1),
                  y = min32((int32_t)window.y, gray->height - 1);
    return (struct view){source,
                         gray,
                         window,
                         width,
                         height,
                         .pixels = {x, y, clamp32((int32_t)window.width, 1, gray->width - x),
                                    clamp32((int32_t)window.height, 1, gray->height - y)}};
}

static bool is_reduced(const struct view *view)
{
    return view->window.width > view->width || view->window.height > view->height;
}

static bool is_black_and_white(const struct view *view)
{
    return view->tones.two_tones && abs(view->tones.ink - view->tones.paper) == 255 &&
           !raster_extras(view->source);
}

static enum style choose_style(struct view *view)
{
    enum { ONE_INK = 97 };
    const struct tones tones = view->tones = tones_measure(view->gray, view->pixels);
    if (is_black_and_white(view))
        return STYLE_TWO_TONES;
    const struct traits traits = view->traits = traits_of(view->source, view->pixels);
    const bool opaque = traits.ground.kind != GROUND_CLEAR;
    if (opaque && traits.flat < 80 && is_uneven_scan(view->gray, view->pixels))
        return STYLE_SCAN;
    if (opaque && tones.two_tones &&
        (traits.coloured == 0 || (traits.in_one_colour >= ONE_INK && traits.textured < 10)))
        return STYLE_TWO_TONES;
    if ((is_art(traits) ||
         (tones.line_art && traits.coloured && traits.ground.kind == GROUND_PLAIN)) &&
        area_of(view->width, view->height) <= MOST_OUTLINED_DOTS)
        return STYLE_OUTLINE;
    const bool blank = tones.uniform && (tones.paper == 0 || tones.paper == 255);
    return tones.line_art || blank ? STYLE_TWO_TONES : STYLE_PHOTOGRAPH;
}

static void cut_at(struct raster *gray, uint8_t threshold)
{
    for (size_t i = 0; i < area_of(gray->width, gray->height); i++)
        gray->pixels[i] = gray->pixels[i] < threshold ? 0 : 255;
}

/* `scaled` is the view in grey, at its size. */
static bool draw(const struct view *view, enum style style, const struct raster *scaled,
                 struct raster *drawn, lcdkit_error *err)
{
    if (style == STYLE_OUTLINE)
        return outline_draw(view->source, view->window, view->traits, view->width, view->height,
                            drawn, err);
    if (!raster_copy(drawn, scaled, err))
        return false;
    if (style == STYLE_SCAN)
        return threshold_locally(drawn, err);
    if (view->tones.line_art && is_reduced(view) && !keep_thin_lines(drawn, view->tones, err))
        return false;
    cut_at(drawn, view->tones.threshold);
    return true;
}

static bool place(const struct picture_options *options, struct raster *drawn,
                  struct placement placement, int32_t scale, lcdkit_error *err)
{
    return paste_on_margins(drawn, placement, scale,
                            options->background == UNSET || options->background >= 128 ? 255 : 0,
                            err);
}

/* Draws `cells` at one dot each, and places them if they fit. */
static bool draw_cells(const struct picture_options *options, const struct subject *subject,
                       struct raster *cells, bool is_enlarged, struct sketch *sketch,
                       lcdkit_error *err)
{
    const struct rect all = {0, 0, cells->width, cells->height};
    const struct rect content = content_of(cells, all, ground_of(cells, all));
    const struct cell_picture picture = {all.width, all.height, content, is_enlarged,
                                         is_qr_code(cells, content) || is_qr_code(cells, all)};
    struct placement placement;
    const int32_t scale = subject->is_drawn && !picture.is_qr_code
                              ? 0
                              : place_cells(picture, options->target, &placement);
    sketch->lost = picture.is_qr_code && !scale ? LOST_CODE : LOST_NOTHING;
    struct raster gray = {0};
    if (!scale || !raster_on_paper(cells, raster_is_white_on_clear(cells), &gray, err))
        return !scale;
    struct view view =
        view_of(cells, &gray, (struct window){0, 0, all.width, all.height}, all.width, all.height);
    enum style style = choose_style(&view);
    if (picture.is_qr_code || (style == STYLE_PHOTOGRAPH && has_two_levels(&gray))) {
        style = STYLE_TWO_TONES;
        view.tones.threshold = find_threshold(&gray);
    }
    /* An enlarged photograph is still one. */
    const bool ok =
        style == STYLE_PHOTOGRAPH || (draw(&view, style, &gray, &sketch->drawn, err) &&
                                      place(options, &sketch->drawn, placement, scale, err));
    raster_free(&gray);
    return ok;
}

static bool try_whole_dots(const struct picture_options *options, const struct subject *subject,
                           const struct view *view, bool is_art, struct sketch *sketch,
                           lcdkit_error *err)
{
    enum { LARGEST_UNENLARGED = 512 * 512 };
    const struct rect pixels = view->pixels;
    const bool turned = orientation_of(options).transpose;
    const struct target target = options->target;
    struct grid grid;
    if (!grid_find(view->source, pixels, is_art,
                   sketch->columns ? sketch->columns
                   : turned        ? target.height
                                   : target.width,
                   sketch->columns ? sketch->rows
                   : turned        ? target.width
                                   : target.height,
                   &grid, err))
        return false;
    const bool is_enlarged = grid.x.count > 0;
    if (is_enlarged) {
        sketch->columns = grid.x.count;
        sketch->rows = grid.y.count;
    } else if (!is_art || subject->is_drawn ||
               area_of(pixels.width, pixels.height) > LARGEST_UNENLARGED) {
        return true;
    } else {
        grid = (struct grid){{pixels.x, 1, pixels.width}, {pixels.y, 1, pixels.height}};
    }
    struct raster cells = {0};
    const bool ok = grid_sample(view->source, grid, &cells, err) &&
                    raster_orient(&cells, orientation_of(options), err) &&
                    draw_cells(options, subject, &cells, is_enlarged, sketch, err);
    raster_free(&cells);
    return ok;
}

/* Whether it would come out much larger without its margins. */
static bool wastes_room(const struct picture_options *options, const struct subject *subject,
                        const struct view *view)
{
    if (options->trim || options->crop.width || options->tile_width || !is_reduced(view))
        return false;
    const struct rect content =
        content_of(view->source, view->pixels, ground_of(view->source, view->pixels));
    const struct rect trimmed = {0, 0, max32(1, (int32_t)(content.width / subject->across)),
                                 max32(1, (int32_t)(content.height / subject->down))};
    const double scale = fmin((double)plan_region(options, trimmed).width / trimmed.width,
                              subject->is_drawn && options->target.exact ? INFINITY : 1);
    return content.width > 0 && scale * subject->region.width >= 1.7 * view->width;
}

static bool draw_scaled(const struct picture_options *options, const struct view *view,
                        enum style style, struct sketch *sketch, lcdkit_error *err)
{
    enum lost lost = LOST_NOTHING;
    const bool exact = is_black_and_white(view) && !is_reduced(view);
    if (!draw(view, style, &sketch->scaled, &sketch->drawn, err) ||
        (!exact && style != STYLE_SCAN &&
         !loss_find(view->source, view->window, &sketch->drawn, &lost, err)))
        return false;
    /* A small part in a third colour does not show in the tones. */
    if (lost == LOST_BORDERS && style == STYLE_TWO_TONES && is_art(view->traits)) {
        raster_free(&sketch->drawn);
        if (!draw(view, STYLE_OUTLINE, NULL, &sketch->drawn, err) ||
            !loss_find(view->source, view->window, &sketch->drawn, &lost, err))
            return false;
    }
    sketch->lost = sketch->lost ? sketch->lost : lost;
    return raster_orient(&sketch->drawn, orientation_of(options), err) &&
           place(options, &sketch->drawn, sketch->placement, 1, err);
}

static bool draw_automatically(const struct picture_options *options, const struct subject *subject,
                               struct view *view, struct sketch *sketch, lcdkit_error *err)
{
    enum style style = choose_style(view);
    sketch->wants_closer_look =
        subject->is_coarse && (style != STYLE_PHOTOGRAPH || may_be_art(view->traits));
    const bool is_scaled =
        view->width != subject->region.width || view->height != subject->region.height;
    if (style != STYLE_SCAN && is_scaled &&
        !(view->tones.uniform && !raster_extras(view->source)) &&
        (options->fit == FIT_AUTO || options->fit == FIT_CONTAIN) &&
        !try_whole_dots(options, subject, view, style != STYLE_PHOTOGRAPH, sketch, err))
        return false;
    if (sketch->drawn.pixels)
        return true;
    if (style == STYLE_TWO_TONES && view->tones.line_art && is_reduced(view) &&
        tones_have_melted(&sketch->scaled, view->tones))
        style = STYLE_PHOTOGRAPH;
    sketch->is_photograph = style == STYLE_PHOTOGRAPH;
    sketch->wastes_room = !sketch->is_photograph && wastes_room(options, subject, view);
    return sketch->is_photograph || draw_scaled(options, view, style, sketch, err);
}

/* A threshold that was asked for is applied later, with the other dithers. This only tries it. */
static bool check_threshold(const struct picture_options *options, const struct view *view,
                            struct sketch *sketch, lcdkit_error *err)
{
    struct raster cut;
    if (options->levels == LEVELS_ON || area_of(view->width, view->height) > MOST_OUTLINED_DOTS ||
        !is_art(traits_of(view->source, view->pixels)))
        return true;
    if (!raster_copy(&cut, &sketch->scaled, err))
        return false;
    cut_at(&cut, threshold_of(options, &cut));
    const bool ok = loss_find(view->source, view->window, &cut, &sketch->lost, err);
    raster_free(&cut);
    return ok;
}

static bool draw_as_asked(const struct picture_options *options, const struct subject *subject,
                          struct view *view, struct sketch *sketch, lcdkit_error *err)
{
    if (is_automatic(options))
        return draw_automatically(options, subject, view, sketch, err);
    if (options->dither == DITHER_LOCAL)
        return draw_scaled(options, view, STYLE_SCAN, sketch, err);
    if (options->dither != DITHER_OUTLINE)
        return options->dither > DITHER_NONE || check_threshold(options, view, sketch, err);
    view->traits = traits_of(view->source, view->pixels);
    sketch->wastes_room = wastes_room(options, subject, view);
    return draw_scaled(options, view, STYLE_OUTLINE, sketch, err);
}

bool sketch_make(const struct picture_options *options, const struct subject *subject,
                 bool only_scale, struct sketch *sketch, lcdkit_error *err)
{
    const struct plan plan = plan_region(options, subject->region);
    const struct window window = {plan.window.x * subject->across, plan.window.y * subject->down,
                                  plan.window.width * subject->across,
                                  plan.window.height * subject->down};
    struct view view = view_of(subject->source, subject->gray, window, plan.width, plan.height);
    sketch->placement = plan.placement;
    return scale_area(subject->gray, window, plan.width, plan.height, &sketch->scaled, err) &&
           (only_scale || draw_as_asked(options, subject, &view, sketch, err)) &&
           raster_orient(&sketch->scaled, orientation_of(options), err);
}

void sketch_free(struct sketch *sketch)
{
    raster_free(&sketch->scaled);
    raster_free(&sketch->drawn);
}
