/* Text as character codes: from the ROM where it can be, and from CGRAM while slots last. */
#ifndef TEXT_TO_CELLS_H
#define TEXT_TO_CELLS_H

#include "text/text.h"

/* Appends frames of this shape. */
bool text_to_cells(struct text_job *job, struct cell_screen shape, struct sequence *sequence,
                   lcdkit_error *err);

#endif
