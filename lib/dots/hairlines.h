/* The lines of a plan, a plot or a schematic, which are so thin that every style drops them. */
#ifndef LCDKIT_DOTS_HAIRLINES_H
#define LCDKIT_DOTS_HAIRLINES_H

#include "dots/view.h"

/*
 * Adds to `drawn` the long lines that run over bare paper and that it lacks, each one dot wide.
 * `scaled` is the view in grey, at the size of `drawn`.
 */
bool hairlines_add(const struct view *view, const struct raster *scaled, struct raster *drawn,
                   lcdkit_error *err);

#endif
