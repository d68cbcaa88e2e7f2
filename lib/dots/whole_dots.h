/* Places a picture of cells so that each cell is a whole number of dots. */
#ifndef DOTS_WHOLE_DOTS_H
#define DOTS_WHOLE_DOTS_H

#include "dots/scale.h"

struct cell_picture {
    int32_t columns, rows;
    struct rect content; /* all that is not margin */
    bool is_enlarged;    /* its cells were several pixels each */
    bool is_qr_code;
};

/* Returns the width of one cell in dots. Returns 0 if the picture does not fit, or if ordinary
 * scaling suits it better. */
int32_t place_cells(struct cell_picture cells, struct viewport viewport,
                    struct placement *placement);

#endif
