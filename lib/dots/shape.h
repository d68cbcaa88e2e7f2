/* A shape in one colour, drawn finely enough to be fitted to the dots. */
#ifndef LCDKIT_DOTS_SHAPE_H
#define LCDKIT_DOTS_SHAPE_H

#include "core/bitmap.h"
#include "dots/scale.h"

enum axis { ACROSS, DOWN, AXES };
enum { NO_MIRROR = -1 };

/* End with shape_free(). Positions are in fine pixels, of which a dot has `fineness` a side. */
struct shape {
    struct raster ink; /* 255 where the shape covers a pixel */
    int32_t fineness;  /* even, so that the middle of a dot lies between two pixels */
    int32_t dots[AXES];
    uint32_t *sums;                 /* of the ink above and left of each corner */
    int32_t first[AXES], end[AXES]; /* of the box round the ink; equal if there is none */
    int32_t mirror[AXES];           /* twice the position that it mirrors about, or NO_MIRROR */
};

/* The greys of a picture that stand for no ink and for full ink. */
struct ink_levels {
    uint8_t paper, ink;
};

/* From `window` of a grey picture, for a result of this size. */
bool shape_make(const struct raster *gray, struct window window, struct ink_levels levels,
                int32_t width, int32_t height, struct shape *shape, lcdkit_error *err);
/* The share of a box that is ink, from 0 to 255. What lies outside the picture is paper. */
int32_t shape_coverage(const struct shape *shape, int32_t left, int32_t top, int32_t right,
                       int32_t bottom);
void shape_free(struct shape *shape);

static inline int32_t shape_length(const struct shape *shape, enum axis axis)
{
    return axis == ACROSS ? shape->ink.width : shape->ink.height;
}

/* The pixel at `position` along an axis, in the row or column `line`. */
static inline int32_t shape_pixel(const struct shape *shape, enum axis axis, int32_t line,
                                  int32_t position)
{
    return shape->ink.pixels[axis == ACROSS ? line * shape->ink.width + position
                                            : position * shape->ink.width + line];
}

#endif
