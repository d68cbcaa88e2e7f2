/* Finds the small arrowheads of a shape. */
#ifndef LCDKIT_DOTS_ARROW_FIND_H
#define LCDKIT_DOTS_ARROW_FIND_H

#include "dots/shape.h"

enum { MOST_ARROWHEADS = 16, BARBS = 2 };

struct point {
    int32_t x, y;
};

/* In the fine pixels of the shape. Points lie on the middle lines of the strokes. */
struct arrowhead {
    struct point tip, barb_ends[BARBS];
    struct point forward; /* one step the way that it points; each part is -1, 0 or 1 */
    int32_t pen;          /* the width of its shaft */
    bool is_solid;        /* a triangle, and not two strokes */
    int32_t error;        /* how far its edges lie from those of a perfect head */
};

/* Finds heads that point along an axis or a diagonal, on a shaft of about one dot. Returns their
 * number. */
size_t arrowheads_find(const struct shape *shape, struct arrowhead heads[MOST_ARROWHEADS]);

#endif
