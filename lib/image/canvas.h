/* Lays the stored rectangles of an animation over each other into whole frames. */
#ifndef IMAGE_CANVAS_H
#define IMAGE_CANVAS_H

#include "core/bitmap.h"
#include "image/sink.h"

/* What becomes of a rectangle after its frame. */
enum disposal { KEEP, CLEAR, RESTORE };

/* Starts zeroed. End with canvas_free(). */
struct canvas {
    struct raster shown, saved;
    struct rect area; /* of the rectangle last drawn */
    enum disposal disposal;
    struct orientation orientation; /* of the frames that are delivered */
    size_t frames, changed_pixels;  /* the latter since the frame before */
};

bool canvas_check_limits(int64_t width, int64_t height, size_t frames, lcdkit_error *err);
bool canvas_init(struct canvas *canvas, int64_t width, int64_t height, lcdkit_error *err);
/* Disposes of the last rectangle, and draws this one at (x, y), clipped: over what is there, or in
 * its place. */
bool canvas_draw(struct canvas *canvas, const struct raster *part, int32_t x, int32_t y, bool over,
                 enum disposal disposal, lcdkit_error *err);
/* Hands what is shown to the sink. */
bool canvas_deliver(struct canvas *canvas, int32_t delay_ms, const struct frame_sink *sink,
                    lcdkit_error *err);
void canvas_free(struct canvas *canvas);

/* Browsers play a delay of 10 ms or less as 100 ms, and files are made to look right there. */
static inline int32_t delay_as_played(int32_t ms)
{
    return ms <= 10 ? 100 : ms;
}

#endif
