/* Turns over single dots of a fitted shape, as a person would do last. Symmetry is kept. */
#ifndef LCDKIT_DOTS_TOUCH_UP_H
#define LCDKIT_DOTS_TOUCH_UP_H

#include "dots/topology.h"

/* Opens gaps, joins lines and brings back specks. Adds the coverage that this goes against to
 * `harm`, and returns the faults that are left. */
int32_t mend_topology(const struct topology *topology, struct fitted_dots *dots, int32_t threshold,
                      int32_t *harm);
/* Makes diagonals and curves of a one-dot pen one dot wide. */
void thin_staircases(struct fitted_dots *dots);
/* Gives each lone dot that the threshold has missed the nearest place where it stands free. */
void draw_lone_dots(const struct topology *topology, struct fitted_dots *dots);

#endif
