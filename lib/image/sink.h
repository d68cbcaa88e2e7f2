/* Where a decoder's frames go. */
#ifndef IMAGE_SINK_H
#define IMAGE_SINK_H

#include "image/raster.h"

/* One whole frame, upright. */
struct decoded {
    struct raster raster;
    /* The size that the file declares. `raster` may have another, as the sink's need allows. */
    int32_t width, height;
    bool lacks_colour;      /* the file has some, which was not asked for */
    bool is_drawn;          /* from outlines, at the scale that was asked for */
    bool has_finished_part; /* it is drawn, and holds a black and white picture of a pixel a dot */
    bool is_update;         /* it is the frame before, but for at most `changed_pixels` */
    size_t changed_pixels;
    int32_t delay_ms; /* 0 for a still picture */
};

struct need {
    double step_x, step_y; /* the pixels of the file that make one dot */
    double reduction;      /* by what factor pixels may be merged while they are decoded */
    int32_t samples;       /* the pixels to draw across each dot, where there is a choice */
    bool colour;
    bool any_size; /* no option counts in the pixels of this size, so another drawing will do */
};

struct frame_sink {
    /* Takes each frame in turn. The frame still belongs to the decoder. */
    bool (*take)(void *context, const struct decoded *frame, lcdkit_error *err);
    /* Optional: what is needed of a picture of this size. Decoders may always give all of it. */
    struct need (*need)(void *context, int32_t width, int32_t height);
    void *context;
    const struct notes *notes;
    bool wants_frames; /* also from a file that does not time its images */
};

struct need sink_need(const struct frame_sink *sink, int32_t width, int32_t height);

/* Hands a still picture to the sink if `ok`, and frees it either way. */
bool deliver_still(bool ok, struct raster *raster, const struct frame_sink *sink,
                   lcdkit_error *err);

#endif
