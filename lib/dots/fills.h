/* Decides which areas of a drawing are solid, and which are left blank. */
#ifndef DOTS_FILLS_H
#define DOTS_FILLS_H

#include "dots/spots.h"

/* Clears the spots of the ground's colour that reach the edge of the picture, and shadows on them.
 */
bool fills_clear_ground(struct spots *spots, struct ground ground, lcdkit_error *err);
/* Sets `ink` for each solid spot. A pale grey area of a grey picture may become faint instead. */
bool fills_choose(struct spots *spots, struct ground ground, bool grey, uint8_t *ink,
                  lcdkit_error *err);

#endif
