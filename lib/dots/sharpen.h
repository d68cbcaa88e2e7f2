/* Undoes what anti-aliasing and reduction have done to edges and thin lines. */
#ifndef DOTS_SHARPEN_H
#define DOTS_SHARPEN_H

#include "dots/samples.h"

/* Gives each sample that is a blend of two colours the nearer one. A thin line takes one row. */
bool sharpen_colours(struct samples *samples, lcdkit_error *err);
/*
 * The same for the shape, from alpha. With `flat`, the picture has no shadows, so a part that is
 * less opaque than the rest is meant to look faint.
 */
void sharpen_shape(struct samples *samples, bool flat, bool reduced);

#endif
