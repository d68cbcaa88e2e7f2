/* Where a decoder's frames go. */
#ifndef IMAGE_SINK_H
#define IMAGE_SINK_H

#include "image/raster.h"

/* One whole frame, upright. */
struct decoded {
    struct raster raster;
    /* The size that the file declares. `raster` is smaller if the sink allowed that. */
    int32_t width, height;
    int32_t delay_ms; /* 0 for a still picture */
};

struct frame_sink {
    /* Takes each frame in turn, and may change it; the decoder frees it. */
    bool (*take)(void *context, struct decoded *frame, lcdkit_error *err);
    /* Optional: by what factor a picture of this size may be reduced while it is decoded. */
    double (*reduction)(void *context, int32_t width, int32_t height);
    void *context;
    const struct notes *notes;
};

/* Hands a still picture to the sink if `ok`, and frees it either way. */
bool deliver_still(bool ok, struct raster *raster, const struct frame_sink *sink,
                   lcdkit_error *err);

#endif
