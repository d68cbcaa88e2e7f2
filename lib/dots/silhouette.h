/* Decides from alpha which dots belong to a picture that has a clear background. */
#ifndef LCDKIT_DOTS_SILHOUETTE_H
#define LCDKIT_DOTS_SILHOUETTE_H

#include "dots/samples.h"

/*
 * Sets the cover of each sample. With `flat`, the picture has no shadows, so a part that is less
 * opaque than the rest is meant to look faint. `reduced` says that a dot has several pixels.
 */
bool silhouette_find(struct samples *samples, bool flat, bool reduced, lcdkit_error *err);

#endif
