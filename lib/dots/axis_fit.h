/* Moves the lines between the dots onto the edges of a shape, along one axis. */
#ifndef LCDKIT_DOTS_AXIS_FIT_H
#define LCDKIT_DOTS_AXIS_FIT_H

#include "dots/strokes.h"

enum { MOST_FITTED_DOTS = 256, MOST_AXIS_FITS = 3 };

/* Dot i shows the shape from bounds[i] to bounds[i + 1]. */
struct axis_fit {
    int16_t bounds[MOST_FITTED_DOTS + 1];
    int32_t mirror; /* dot i is the same as dot `mirror` - i; or NO_MIRROR */
    float cost;     /* of the distortion, less the gains; only differences count */
};

/* The dots as they lie, with nothing moved. */
struct axis_fit axis_fit_plain(const struct shape *shape, enum axis axis);
/* By how many dots the fit makes the ink longer than it is. */
float axis_fit_growth(const struct axis_fit *fit, const struct shape *shape, enum axis axis);
/* Gives a few good fits that differ, and returns their number.
 */
size_t axis_fit_find(const struct shape *shape, enum axis axis, const struct strokes *strokes,
                     struct axis_fit fits[MOST_AXIS_FITS]);

#endif
