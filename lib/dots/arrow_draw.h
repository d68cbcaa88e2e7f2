/* Draws small arrowheads anew, since a threshold makes clumps and crosses of them. */
#ifndef LCDKIT_DOTS_ARROW_DRAW_H
#define LCDKIT_DOTS_ARROW_DRAW_H

#include "dots/topology.h"

/* A head stays as it is if a new one would join or break something. Symmetry is kept. */
bool arrowheads_redraw(const struct shape *shape, const struct topology *topology,
                       struct fitted_dots *dots, lcdkit_error *err);

#endif
