/* A view as the codes and the CGRAM of a character display. */
#ifndef LCDKIT_SERVER_PAINT_CELLS_H
#define LCDKIT_SERVER_PAINT_CELLS_H

#include "server/view.h"

/* Fills an empty frame. `characters` is the set of those in the view. */
bool paint_cells(struct lettering *lettering, const struct view *view,
                 const struct codes *characters, struct frame *frame, lcdkit_error *err);

#endif
