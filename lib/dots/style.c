#include "dots/style.h"

#include "dots/hairlines.h"
#include "dots/loss.h"
#include "dots/outline.h"
#include "dots/scan.h"

void cut_at(struct raster *gray, uint8_t threshold)
{
    for (size_t i = 0; i < area_of(gray->width, gray->height); i++)
        gray->pixels[i] = gray->pixels[i] < threshold ? 0 : 255;
}

static bool draw_fitted(const struct view *view, struct raster *drawn, lcdkit_error *err)
{
    struct shape shape;
    const bool ok = shape_make(view->gray, view->window, view->levels, view->width, view->height,
                               &shape, err) &&
                    grid_fit_draw(&shape, view->fit, drawn, err);
    shape_free(&shape);
    for (size_t i = 0;
         ok && view->levels.ink > view->levels.paper && i < area_of(drawn->width, drawn->height);
         i++)
        drawn->pixels[i] = (uint8_t)(255 - drawn->pixels[i]);
    return ok;
}

static bool draw_in_style(enum style style, const struct view *view, const struct raster *scaled,
                          struct raster *drawn, lcdkit_error *err)
{
    if (style == STYLE_FITTED)
        return draw_fitted(view, drawn, err);
    if (style == STYLE_OUTLINE)
        return outline_draw(view->source, view->window, view->traits, view->width, view->height,
                            drawn, err);
    if (!raster_copy(drawn, scaled, err))
        return false;
    if (style == STYLE_LOCAL)
        return threshold_locally(drawn, err);
    if (view->tones.line_art && view_is_reduced(view) && RULE(thin_lines) &&
        !keep_thin_lines(drawn, view->tones, err))
        return false;
    cut_at(drawn, view->tones.threshold);
    return true;
}

bool style_draw(enum style style, const struct view *view, const struct raster *scaled,
                struct raster *drawn, lcdkit_error *err)
{
    const bool may_drop_lines = style != STYLE_LOCAL && view_is_reduced(view) &&
                                area_of(view->width, view->height) <= MOST_OUTLINED_DOTS;
    return draw_in_style(style, view, scaled, drawn, err) &&
           (!may_drop_lines || !RULE(hairlines_on_paper) ||
            hairlines_add(view, scaled, drawn, err));
}

/* A small part in a third colour does not show in the tones, so only a trial finds it. */
static bool two_tones_lose_a_part(const struct view *view, const struct raster *scaled, bool *loses,
                                  lcdkit_error *err)
{
    struct raster trial = {0};
    enum lost lost = LOST_NOTHING;
    const bool ok = style_draw(STYLE_TWO_TONES, view, scaled, &trial, err) &&
                    loss_find(view->source, view->window, &trial, &lost, err);
    raster_free(&trial);
    *loses = lost == LOST_BORDERS;
    return ok;
}

static enum style style_of_method(enum dither method)
{
    if (method == DITHER_OUTLINE)
        return STYLE_OUTLINE;
    return method == DITHER_LOCAL ? STYLE_LOCAL : STYLE_GREYS;
}

bool style_choose(const struct picture_options *options, const struct view *view,
                  const struct raster *scaled, enum style *style, lcdkit_error *err)
{
    static const enum style by_kind[] = {
        [KIND_PHOTOGRAPH] = STYLE_GREYS, [KIND_FINISHED] = STYLE_TWO_TONES,
        [KIND_SHAPE] = STYLE_FITTED,     [KIND_LINE_ART] = STYLE_TWO_TONES,
        [KIND_ICON] = STYLE_OUTLINE,     [KIND_SCAN] = STYLE_LOCAL};
    *style = is_automatic(options) ? by_kind[view->kind] : style_of_method(options->dither);
    const bool is_one_ink = *style == STYLE_TWO_TONES || *style == STYLE_FITTED;
    if (!is_one_ink || view->has_cells || view->kind == KIND_FINISHED)
        return true;
    if (*style == STYLE_TWO_TONES && view->tones.line_art && view_is_reduced(view) &&
        tones_have_melted(scaled, view->tones) && RULE(melted_texture)) {
        *style = STYLE_GREYS;
        return true;
    }
    bool loses_a_part = false;
    const bool could_be_outlined =
        is_art(view->traits) && area_of(view->width, view->height) <= MOST_OUTLINED_DOTS;
    if (could_be_outlined && RULE(third_colour) &&
        !two_tones_lose_a_part(view, scaled, &loses_a_part, err))
        return false;
    *style = loses_a_part ? STYLE_OUTLINE : *style;
    return true;
}
