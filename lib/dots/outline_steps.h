/* The steps that outline.c takes to redraw an icon, a file each. docs/pictures.md lists them. */
#ifndef LCDKIT_DOTS_OUTLINE_STEPS_H
#define LCDKIT_DOTS_OUTLINE_STEPS_H

#include "dots/samples.h"

/*
 * Sets the cover of each sample. With `flat`, the picture has no shadows, so a part that is less
 * opaque than the rest is meant to look faint. `reduced` says that a dot has several pixels.
 */
bool silhouette_find(struct samples *samples, bool flat, bool reduced, lcdkit_error *err);

/* Gives each sample that is a blend of two colours the nearer one. A thin line takes one row. */
bool sharpen_colours(struct samples *samples, lcdkit_error *err);

/* Clears the background that reaches the edge of the picture. */
bool fills_clear_background(struct samples *samples, struct background background,
                            lcdkit_error *err);
/* Sets `ink` for each solid sample. With `grey`, a pale grey area may become faint instead. */
bool fills_choose(struct samples *samples, struct background background, bool grey, uint8_t *ink,
                  lcdkit_error *err);

/*
 * A fill would swallow the thin lines that are drawn on it, such as the fingers of a fist. This
 * makes such lines blank in a solid fill, and solid in a blank one. Dots that have a `reason`
 * already are left alone, and a line and its sides get one.
 */
bool draw_lines_in_fills(const struct samples *samples, uint8_t *ink, uint8_t *reason,
                         lcdkit_error *err);

#endif
