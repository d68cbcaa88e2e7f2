/* Finds the cells of pixel art, a screenshot or a QR code that has been enlarged. */
#ifndef DOTS_GRID_H
#define DOTS_GRID_H

#include "dots/colour.h"

/* Cell i along an axis begins at `start` + i * `pitch`, in pixels of the source. */
struct lattice {
    double start, pitch;
    int32_t count;
};

struct grid {
    struct lattice x, y;
};

/*
 * `columns` by `rows` is tried first, unless that is 0. A `sparse` picture may have its edges in
 * few places, and is searched more closely. The count is 0 if there is no grid.
 */
bool grid_find(const struct raster *source, struct rect area, bool sparse, int32_t columns,
               int32_t rows, struct grid *grid, lcdkit_error *err);
/* A new picture with a pixel from the middle of each cell. */
bool grid_sample(const struct raster *source, struct grid grid, struct raster *cells,
                 lcdkit_error *err);
/* Whether `area` has a QR code's three squares in its corners. */
bool is_qr_code(const struct raster *cells, struct rect area);

#endif
