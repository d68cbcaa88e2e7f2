#include "dots/prepare.h"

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
    const bool opaque = traits.background.kind != BACKGROUND_CLEAR;
    if (opaque && traits.flat < 80 && is_uneven_scan(view->gray, view->pixels))
        return STYLE_SCAN;
    if (opaque && tones.two_tones &&
        (traits.coloured == 0 || (traits.in_one_colour >= ONE_INK && traits.textured < 10)))
        return STYLE_TWO_TONES;
    if ((is_art(traits) ||
         (tones.line_art && traits.coloured && traits.background.kind == BACKGROUND_PLAIN)) &&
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
static bool draw_cells(const struct picture_options *options, const struct source_region *part,
                       struct raster *cells, bool is_enlarged, struct prepared *prepared,
                       lcdkit_error *err)
{
    const struct rect all = {0, 0, cells->width, cells->height};
    const struct rect content = content_of(cells, all, background_of(cells, all));
    const struct cell_picture picture = {all.width, all.height, content, is_enlarged,
                                         is_qr_code(cells, content) || is_qr_code(cells, all)};
    struct placement placement;
    const int32_t scale = part->is_drawn && !picture.is_qr_code
                              ? 0
                              : place_cells(picture, options->viewport, &placement);
    prepared->lost = picture.is_qr_code && !scale ? LOST_CODE : LOST_NOTHING;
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
        style == STYLE_PHOTOGRAPH || (draw(&view, style, &gray, &prepared->drawn, err) &&
                                      place(options, &prepared->drawn, placement, scale, err));
    raster_free(&gray);
    return ok;
}

static bool try_whole_dots(const struct picture_options *options, const struct source_region *part,
                           const struct view *view, bool is_art, struct prepared *prepared,
                           lcdkit_error *err)
{
    enum { LARGEST_UNENLARGED = 512 * 512 };
    const struct rect pixels = view->pixels;
    const bool turned = orientation_of(options).transpose;
    const struct viewport viewport = options->viewport;
    struct grid grid;
    if (!grid_find(view->source, pixels, is_art,
                   prepared->columns ? prepared->columns
                   : turned          ? viewport.height
                                     : viewport.width,
                   prepared->columns ? prepared->rows
                   : turned          ? viewport.width
                                     : viewport.height,
                   &grid, err))
        return false;
    const bool is_enlarged = grid.x.count > 0;
    if (is_enlarged) {
        prepared->columns = grid.x.count;
        prepared->rows = grid.y.count;
    } else if (!is_art || part->is_drawn ||
               area_of(pixels.width, pixels.height) > LARGEST_UNENLARGED) {
        return true;
    } else {
        grid = (struct grid){{pixels.x, 1, pixels.width}, {pixels.y, 1, pixels.height}};
    }
    struct raster cells = {0};
    const bool ok = grid_sample(view->source, grid, &cells, err) &&
                    raster_orient(&cells, orientation_of(options), err) &&
                    draw_cells(options, part, &cells, is_enlarged, prepared, err);
    raster_free(&cells);
    return ok;
}

/* Whether it would come out much larger without its margins. */
static bool wastes_room(const struct picture_options *options, const struct source_region *part,
                        const struct view *view)
{
    if (options->trim || options->crop.width || options->tile_width || !is_reduced(view))
        return false;
    const struct rect content =
        content_of(view->source, view->pixels, background_of(view->source, view->pixels));
    const struct rect trimmed = {0, 0, max32(1, (int32_t)(content.width / part->across)),
                                 max32(1, (int32_t)(content.height / part->down))};
    const double scale = fmin((double)plan_region(options, trimmed).width / trimmed.width,
                              part->is_drawn && options->viewport.exact ? INFINITY : 1);
    return content.width > 0 && scale * part->region.width >= 1.7 * view->width;
}

static bool draw_scaled(const struct picture_options *options, const struct view *view,
                        enum style style, struct prepared *prepared, lcdkit_error *err)
{
    enum lost lost = LOST_NOTHING;
    const bool exact = is_black_and_white(view) && !is_reduced(view);
    if (!draw(view, style, &prepared->scaled, &prepared->drawn, err) ||
        (!exact && style != STYLE_SCAN &&
         !loss_find(view->source, view->window, &prepared->drawn, &lost, err)))
        return false;
    /* A small part in a third colour does not show in the tones. */
    if (lost == LOST_BORDERS && style == STYLE_TWO_TONES && is_art(view->traits)) {
        raster_free(&prepared->drawn);
        if (!draw(view, STYLE_OUTLINE, NULL, &prepared->drawn, err) ||
            !loss_find(view->source, view->window, &prepared->drawn, &lost, err))
            return false;
    }
    prepared->lost = prepared->lost ? prepared->lost : lost;
    return raster_orient(&prepared->drawn, orientation_of(options), err) &&
           place(options, &prepared->drawn, prepared->placement, 1, err);
}

static bool draw_automatically(const struct picture_options *options,
                               const struct source_region *part, struct view *view,
                               struct prepared *prepared, lcdkit_error *err)
{
    enum style style = choose_style(view);
    prepared->wants_closer_look =
        part->is_coarse && (style != STYLE_PHOTOGRAPH || may_be_art(view->traits));
    const bool is_scaled = view->width != part->region.width || view->height != part->region.height;
    if (style != STYLE_SCAN && is_scaled &&
        !(view->tones.uniform && !raster_extras(view->source)) &&
        (options->fit == FIT_AUTO || options->fit == FIT_CONTAIN) &&
        !try_whole_dots(options, part, view, style != STYLE_PHOTOGRAPH, prepared, err))
        return false;
    if (prepared->drawn.pixels)
        return true;
    if (style == STYLE_TWO_TONES && view->tones.line_art && is_reduced(view) &&
        tones_have_melted(&prepared->scaled, view->tones))
        style = STYLE_PHOTOGRAPH;
    prepared->is_photograph = style == STYLE_PHOTOGRAPH;
    prepared->wastes_room = !prepared->is_photograph && wastes_room(options, part, view);
    return prepared->is_photograph || draw_scaled(options, view, style, prepared, err);
}

/* A threshold that was asked for is applied later, with the other dithers. This only tries it. */
static bool check_threshold(const struct picture_options *options, const struct view *view,
                            struct prepared *prepared, lcdkit_error *err)
{
    struct raster cut;
    if (options->levels == LEVELS_ON || area_of(view->width, view->height) > MOST_OUTLINED_DOTS ||
        !is_art(traits_of(view->source, view->pixels)))
        return true;
    if (!raster_copy(&cut, &prepared->scaled, err))
        return false;
    cut_at(&cut, threshold_of(options, &cut));
    const bool ok = loss_find(view->source, view->window, &cut, &prepared->lost, err);
    raster_free(&cut);
    return ok;
}

static bool draw_as_asked(const struct picture_options *options, const struct source_region *part,
                          struct view *view, struct prepared *prepared, lcdkit_error *err)
{
    if (is_automatic(options))
        return draw_automatically(options, part, view, prepared, err);
    if (options->dither == DITHER_LOCAL)
        return draw_scaled(options, view, STYLE_SCAN, prepared, err);
    if (options->dither != DITHER_OUTLINE)
        return options->dither > DITHER_NONE || check_threshold(options, view, prepared, err);
    view->traits = traits_of(view->source, view->pixels);
    prepared->wastes_room = wastes_room(options, part, view);
    return draw_scaled(options, view, STYLE_OUTLINE, prepared, err);
}

bool prepare_frame(const struct picture_options *options, const struct source_region *part,
                   bool only_scale, struct prepared *prepared, lcdkit_error *err)
{
    const struct plan plan = plan_region(options, part->region);
    const struct window window = {plan.window.x * part->across, plan.window.y * part->down,
                                  plan.window.width * part->across,
                                  plan.window.height * part->down};
    struct view view = view_of(part->source, part->gray, window, plan.width, plan.height);
    prepared->placement = plan.placement;
    return scale_area(part->gray, window, plan.width, plan.height, &prepared->scaled, err) &&
           (only_scale || draw_as_asked(options, part, &view, prepared, err)) &&
           raster_orient(&prepared->scaled, orientation_of(options), err);
}

void prepared_free(struct prepared *prepared)
{
    raster_free(&prepared->scaled);
    raster_free(&prepared->drawn);
}
