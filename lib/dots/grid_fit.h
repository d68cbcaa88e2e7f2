/* Fits a shape in one colour to the dots, as a font hinter fits a letter. */
#ifndef LCDKIT_DOTS_GRID_FIT_H
#define LCDKIT_DOTS_GRID_FIT_H

#include "dots/axis_fit.h"

/* Starts zeroed. The frames of an animation share one, so that what stands still does not jitter.
 */
struct grid_fit {
    int32_t dots[AXES], fineness; /* that it was made for */
    struct axis_fit axes[AXES];
    int32_t threshold;
    bool has_thin_pen;
    bool is_on_grid; /* the shape was drawn for these dots, so it needs no help */
    bool loses_dot;  /* in the frame that was drawn last; see topology_loses_dot() */
};

/* Makes a new picture in which the ink is black. `fit` is used if it is for this size, and else is
 * set. */
bool grid_fit_draw(const struct shape *shape, struct grid_fit *fit, struct raster *drawn,
                   lcdkit_error *err);

#endif
