/* The ways to draw a picture in dots, and the one choice between them. */
#ifndef LCDKIT_DOTS_STYLE_H
#define LCDKIT_DOTS_STYLE_H

#include "dots/plan.h"
#include "dots/view.h"

enum style {
    STYLE_GREYS,     /* left in greys, for a threshold or a dither */
    STYLE_TWO_TONES, /* cut between its ink and its paper */
    STYLE_FITTED,    /* moved onto the grid of dots */
    STYLE_OUTLINE,
    STYLE_LOCAL, /* cut at a threshold that follows the light */
};

/* `scaled` is the view in grey, at its size. Where the choice is ours, the view must be measured.
 */
bool style_choose(const struct picture_options *options, const struct view *view,
                  const struct raster *scaled, enum style *style, lcdkit_error *err);
/* Makes a new black-and-white picture, in any style but STYLE_GREYS. */
bool style_draw(enum style style, const struct view *view, const struct raster *scaled,
                struct raster *drawn, lcdkit_error *err);
/* Makes each pixel black or white. */
void cut_at(struct raster *gray, uint8_t threshold);

#endif
