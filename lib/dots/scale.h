/* Where a picture goes on the output, and the resampling that puts it there. */
#ifndef DOTS_SCALE_H
#define DOTS_SCALE_H

#include "core/bitmap.h"
#include "image/raster.h"

enum fit { FIT_AUTO, FIT_CONTAIN, FIT_COVER, FIT_STRETCH, FIT_NONE };
#define FIT_NAMES "auto|contain|cover|stretch|none"

/* The room that a picture may take. */
struct viewport {
    int32_t width, height; /* 0 for no bound; with one alone, the other follows */
    bool exact;            /* the user asked for this size, so the result has it */
    double dot_aspect;     /* a dot's height over its width */
};

struct placement {
    int32_t width, height; /* of the result */
    struct rect area;      /* that the picture takes in it; with FIT_NONE it may stick out */
    double used_x, used_y; /* the middle part of the picture that shows, from 0 to 1 */
};

struct placement place_picture(int32_t width, int32_t height, enum fit fit,
                               struct viewport viewport);

/* Part of a picture, in pixels. */
struct window {
    double x, y, width, height;
};

/* Each new pixel is the mean of the area that it covers in an opaque source. */
bool scale_area(const struct raster *source, struct window window, int32_t width, int32_t height,
                struct raster *scaled, lcdkit_error *err);

#endif
