/* A fill would swallow the thin lines that are drawn on it, such as the fingers of a fist. */
#ifndef LCDKIT_DOTS_FILL_LINES_H
#define LCDKIT_DOTS_FILL_LINES_H

#include "dots/samples.h"

/*
 * Makes such lines blank in a solid fill, and solid in a blank one. Dots that have a `reason`
 * already are left alone, and a line and its sides get one.
 */
bool draw_lines_in_fills(const struct samples *samples, uint8_t *ink, uint8_t *reason,
                         lcdkit_error *err);

#endif
