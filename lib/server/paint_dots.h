/* A view as the dots of a graphic panel. */
#ifndef LCDKIT_SERVER_PAINT_DOTS_H
#define LCDKIT_SERVER_PAINT_DOTS_H

#include "server/view.h"

/* Fills an empty frame. `characters` is the set of those in the view. */
bool paint_dots(struct lettering *lettering, const struct view *view,
                const struct codes *characters, struct frame *frame, lcdkit_error *err);

#endif
