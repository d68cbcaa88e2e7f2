/* Decides which areas of a drawing are solid, and which are left blank. */
#ifndef DOTS_FILLS_H
#define DOTS_FILLS_H

#include "dots/samples.h"

/* Clears the background that reaches the edge of the picture. */
bool fills_clear_background(struct samples *samples, struct background background,
                            lcdkit_error *err);
/* Sets `ink` for each solid sample. With `grey`, a pale grey area may become faint instead. */
bool fills_choose(struct samples *samples, struct background background, bool grey, uint8_t *ink,
                  lcdkit_error *err);

#endif
