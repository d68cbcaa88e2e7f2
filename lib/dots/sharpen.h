/* Undoes what anti-aliasing and reduction have done to edges and thin lines. */
#ifndef DOTS_SHARPEN_H
#define DOTS_SHARPEN_H

#include "dots/samples.h"

/* Gives each sample that is a blend of two colours the nearer one. A thin line takes one row. */
bool sharpen_colours(struct samples *samples, lcdkit_error *err);

#endif
