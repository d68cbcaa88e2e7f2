/* The bytes of a picture file in, its frames out. The content tells the format. */
#ifndef IMAGE_DECODE_H
#define IMAGE_DECODE_H

#include "image/gray.h"

/* One whole frame, upright. */
struct decoded {
    struct gray gray;
    /* The size that the file declares. `gray` is smaller if the sink allowed that. */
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

/* A damaged or cut file is an error. The message does not name the file. */
bool image_decode(const uint8_t *data, size_t size, const struct frame_sink *sink,
                  lcdkit_error *err);

/* Whether the content is that of a picture format that image_decode() reads. */
bool image_is_picture(const uint8_t *data, size_t size);

#endif
