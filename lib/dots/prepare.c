#include "dots/prepare.h"

#include <math.h>

#include "dots/flatten.h"
#include "dots/grid.h"
#include "dots/lone_dots.h"
#include "dots/mask.h"
#include "dots/outline.h"
#include "dots/paste.h"
#include "dots/style.h"
#include "dots/whole_dots.h"

/* A larger picture that is not enlarged is no pixel art for these panels. */
enum { LARGEST_PIXEL_ART_PIXELS = 512 * 512 };
/* --trim is worth a note if it makes the picture this many times as large. */
static const double worthwhile_gain = 1.7;

static bool place(const struct picture_options *options, struct raster *drawn,
                  struct placement placement, int32_t scale, lcdkit_error *err)
{
    const bool is_light = options->background == UNSET || options->background >= HALF_LEVELS;
    return paste_on_margins(drawn, placement, scale, is_light ? 255 : 0, err);
}

static bool mask_cells(const struct picture_options *options, const struct source_region *part,
                       struct grid grid, struct raster *mask, lcdkit_error *err)
{
    const struct raster *opacity = &part->opacity;
    return (opacity->pixels
                ? grid_sample(opacity, grid, mask, err)
                : mask_scale(opacity, (struct window){0}, grid.x.count, grid.y.count, mask, err)) &&
           raster_orient(mask, orientation_of(options), err);
}

/* Draws `cells` at one dot each and places them, unless they do not fit or are a photograph. */
static bool draw_cells(const struct picture_options *options, const struct source_region *part,
                       struct grid grid, struct raster *cells, bool is_enlarged,
                       struct prepared *prepared, lcdkit_error *err)
{
    const struct rect all = {0, 0, cells->width, cells->height};
    const struct rect content = content_of(cells, all, background_of(cells, all));
    const struct cell_picture picture = {all.width, all.height, content, is_enlarged,
                                         is_qr_code(cells, content) || is_qr_code(cells, all)};
    if (part->is_drawn && !picture.is_qr_code)
        return true;
    struct placement placement;
    const int32_t scale = place_cells(picture, options->viewport, &placement);
    if (scale == 0) {
        prepared->lost = picture.is_qr_code ? LOST_CODE : LOST_NOTHING;
        return true;
    }
    struct raster gray = {0};
    if (!raster_on_paper(cells, raster_is_white_on_clear(cells), &gray, err))
        return false;
    struct view view =
        view_of(cells, &gray, (struct window){0, 0, all.width, all.height}, all.width, all.height);
    view.has_cells = true;
    view.is_qr_code = picture.is_qr_code;
    view_measure(&view);
    enum style style;
    bool ok = style_choose(options, &view, &gray, &style, err);
    if (ok && style != STYLE_GREYS)
        ok = style_draw(style, &view, &gray, &prepared->drawn, err) &&
             place(options, &prepared->drawn, placement, scale, err);
    if (ok && prepared->drawn.pixels && options->wants_mask)
        ok = mask_cells(options, part, grid, &prepared->mask, err) &&
             paste_on_margins(&prepared->mask, placement, scale, 0, err);
    raster_free(&gray);
    return ok;
}

/* The cells of the frame before, or else the dots of the viewport, as in a screenshot. */
static struct rect likely_cells(const struct picture_options *options,
                                const struct prepared *prepared)
{
    const struct viewport viewport = options->viewport;
    if (prepared->columns)
        return (struct rect){0, 0, prepared->columns, prepared->rows};
    if (orientation_of(options).transpose)
        return (struct rect){0, 0, viewport.height, viewport.width};
    return (struct rect){0, 0, viewport.width, viewport.height};
}

/* A QR code has a mark in three corners. This spares most drawings the search for its cells. */
static bool has_three_corners(const struct view *view)
{
    enum { INSET_ONE_IN = 100 }; /* of the side: past a soft edge, and within any finder's ring */
    const struct background background = background_of(view->source, view->pixels);
    const struct rect box = content_of(view->source, view->pixels, background);
    const int32_t inset = box.width / INSET_ONE_IN;

    if (box.width == view->pixels.width && box.height == view->pixels.height)
        return true;
    int32_t corners = 0;
    for (int32_t i = 0; box.height > inset && box.width > 0 && i < 4; i++) {
        const int32_t x = i % 2 ? box.x + box.width - 1 - inset : box.x + inset;
        const int32_t y = i / 2 ? box.y + box.height - 1 - inset : box.y + inset;
        corners += !is_background(view->source, index_of(view->source, x, y), background);
    }
    return corners >= 3;
}

/* Pixel art keeps its cells, each as a whole number of dots. Anything else is left undrawn. */
static bool try_whole_dots(const struct picture_options *options, const struct source_region *part,
                           const struct view *view, struct prepared *prepared, lcdkit_error *err)
{
    const struct rect pixels = view->pixels, likely = likely_cells(options, prepared);
    const bool is_art = view->kind != KIND_PHOTOGRAPH;
    struct grid grid = {0};
    if (part->is_drawn && !has_three_corners(view))
        return true;
    if (RULE(enlarged_cells) &&
        !grid_find(view->source, pixels, is_art, likely.width, likely.height, &grid, err))
        return false;
    const bool is_enlarged = grid.x.count > 0;
    if (is_enlarged) {
        prepared->columns = grid.x.count;
        prepared->rows = grid.y.count;
    } else if (!is_art || part->is_drawn ||
               area_of(pixels.width, pixels.height) > LARGEST_PIXEL_ART_PIXELS) {
        return true;
    } else {
        grid = (struct grid){{pixels.x, 1, pixels.width}, {pixels.y, 1, pixels.height}};
    }
    struct raster cells = {0};
    const bool ok = grid_sample(view->source, grid, &cells, err) &&
                    raster_orient(&cells, orientation_of(options), err) &&
                    draw_cells(options, part, grid, &cells, is_enlarged, prepared, err);
    raster_free(&cells);
    return ok;
}

static bool may_keep_cells(const struct picture_options *options, const struct source_region *part,
                           const struct view *view)
{
    const bool is_scaled = view->width != part->region.width || view->height != part->region.height;
    const bool is_blank = view->tones.uniform && !raster_extras(view->source);
    return is_automatic(options) && is_scaled && !is_blank && view->kind != KIND_SCAN &&
           (options->fit == FIT_AUTO || options->fit == FIT_CONTAIN);
}

/* Whether it would come out much larger without its margins. */
static bool wastes_room(const struct picture_options *options, const struct source_region *part,
                        const struct view *view)
{
    if (options->trim || options->crop.width || options->tile_width || !view_is_reduced(view))
        return false;
    const struct rect content =
        content_of(view->source, view->pixels, background_of(view->source, view->pixels));
    const struct rect trimmed = {0, 0, max32(1, (int32_t)(content.width / part->across)),
                                 max32(1, (int32_t)(content.height / part->down))};
    const double scale = fmin((double)plan_region(options, trimmed).width / trimmed.width,
                              part->is_drawn && options->viewport.exact ? INFINITY : 1);
    return content.width > 0 && scale * part->region.width >= worthwhile_gain * view->width;
}

/* White and clear both come out as paper, so the edge between them does not show. */
static bool has_white_rim(const struct view *view)
{
    const struct raster *source = view->source;
    const struct rect area = view->pixels;
    for (int32_t y = area.y; source->alpha && y < area.y + area.height; y++) {
        for (int32_t x = area.x + 1; x < area.x + area.width; x++) {
            const size_t at = index_of(source, x, y);
            if (source->alpha[at] != source->alpha[at - 1] &&
                view->gray->pixels[at] == view->gray->pixels[at - 1])
                return true;
        }
    }
    return false;
}

/* An outline would put a rim round an embedded black and white picture, and remove its specks. */
static void restore_finished_part(const struct view *view, const struct raster *scaled,
                                  struct raster *drawn)
{
    const struct rect area = view->pixels;
    for (int32_t y = 0; y < drawn->height; y++) {
        for (int32_t x = 0; x < drawn->width; x++) {
            const size_t at = index_of(drawn, x, y);
            const size_t middle =
                index_of(view->source, area.x + (2 * x + 1) * area.width / (2 * drawn->width),
                         area.y + (2 * y + 1) * area.height / (2 * drawn->height));
            const uint8_t light = scaled->pixels[at];
            if (alpha_at(view->source, middle) == 255 && (light == 0 || light == 255))
                drawn->pixels[at] = light;
        }
    }
}

static bool draw_scaled(const struct picture_options *options, const struct view *view,
                        enum style style, struct prepared *prepared, lcdkit_error *err)
{
    const bool is_exact =
        view->kind == KIND_FINISHED || (view_is_black_and_white(view) && !view_is_reduced(view));
    const bool may_lose = !is_exact && style != STYLE_LOCAL && prepared->lost == LOST_NOTHING;
    if (!style_draw(style, view, &prepared->scaled, &prepared->drawn, err))
        return false;
    if (style == STYLE_OUTLINE && view->has_finished_part && is_automatic(options))
        restore_finished_part(view, &prepared->scaled, &prepared->drawn);
    bool loses_dot = style == STYLE_FITTED && view->fit->loses_dot;
    if (style != STYLE_FITTED && style != STYLE_LOCAL && RULE(lone_dots_in_colour) &&
        !lone_dots_add(view, &prepared->drawn, &loses_dot, err))
        return false;
    /* A fitted shape has one colour, so it has no borders between colours to lose. */
    if (may_lose && style == STYLE_FITTED)
        prepared->lost =
            loses_detail(view->gray, view->window, &prepared->drawn) ? LOST_DETAIL : LOST_NOTHING;
    else if (may_lose &&
             !loss_find(view->source, view->window, &prepared->drawn, &prepared->lost, err))
        return false;
    if (loses_dot && prepared->lost == LOST_NOTHING)
        prepared->lost = LOST_DOT;
    return raster_orient(&prepared->drawn, orientation_of(options), err) &&
           place(options, &prepared->drawn, prepared->placement, 1, err);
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

static bool draw(const struct picture_options *options, const struct source_region *part,
                 struct view *view, struct prepared *prepared, lcdkit_error *err)
{
    if (is_automatic(options)) {
        view_measure(view);
        prepared->wants_closer_look =
            part->is_coarse && (view->kind != KIND_PHOTOGRAPH || may_be_art(view->traits));
    } else if (options->dither == DITHER_OUTLINE) {
        view->traits = traits_of(view->source, view->pixels);
    }
    if (may_keep_cells(options, part, view) && !try_whole_dots(options, part, view, prepared, err))
        return false;
    if (prepared->drawn.pixels)
        return true;

    enum style style;
    if (!style_choose(options, view, &prepared->scaled, &style, err))
        return false;
    if (style == STYLE_GREYS) {
        prepared->is_photograph = is_automatic(options);
        const bool is_cut = !is_automatic(options) && options->dither <= DITHER_NONE;
        return !is_cut || check_threshold(options, view, prepared, err);
    }
    prepared->hides_white = view->kind == KIND_FINISHED && has_white_rim(view);
    prepared->wastes_room = options->dither != DITHER_LOCAL && wastes_room(options, part, view);
    prepared->is_own_mask = style == STYLE_FITTED && view->is_cut_out;
    return draw_scaled(options, view, style, prepared, err);
}

static bool add_mask(const struct picture_options *options, const struct source_region *part,
                     const struct view *view, struct prepared *prepared, lcdkit_error *err)
{
    if (!options->wants_mask || prepared->mask.pixels)
        return true;
    return mask_scale(&part->opacity, view->window, view->width, view->height, &prepared->mask,
                      err) &&
           raster_orient(&prepared->mask, orientation_of(options), err) &&
           paste_on_margins(&prepared->mask, prepared->placement, 1, 0, err);
}

bool prepared_copy_drawing(struct prepared *copy, const struct prepared *source, lcdkit_error *err)
{
    copy->is_own_mask = source->is_own_mask;
    raster_free(&copy->mask);
    return raster_copy(&copy->drawn, &source->drawn, err) &&
           (!source->mask.pixels || raster_copy(&copy->mask, &source->mask, err));
}

bool prepare_frame(const struct picture_options *options, const struct source_region *part,
                   bool only_scale, struct prepared *prepared, lcdkit_error *err)
{
    const struct plan plan = plan_region(options, part->region);
    const struct window window = {plan.window.x * part->across, plan.window.y * part->down,
                                  plan.window.width * part->across,
                                  plan.window.height * part->down};
    struct view view = view_of(part->source, part->gray, window, plan.width, plan.height);
    view.has_own_size =
        !part->is_drawn && plan.window.width == plan.width && plan.window.height == plan.height;
    view.has_finished_part = part->has_finished_part;
    view.fit = part->fit;
    prepared->placement = plan.placement;
    return scale_area(part->gray, window, plan.width, plan.height, &prepared->scaled, err) &&
           (only_scale || draw(options, part, &view, prepared, err)) &&
           raster_orient(&prepared->scaled, orientation_of(options), err) &&
           add_mask(options, part, &view, prepared, err);
}

void prepared_free(struct prepared *prepared)
{
    raster_free(&prepared->scaled);
    raster_free(&prepared->drawn);
    raster_free(&prepared->mask);
}
