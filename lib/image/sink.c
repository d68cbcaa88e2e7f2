#include "image/sink.h"

bool deliver_still(bool ok, struct raster *raster, const struct frame_sink *sink, lcdkit_error *err)
{
    struct decoded frame = {.raster = *raster, .width = raster->width, .height = raster->height};
    ok = ok && sink->take(sink->context, &frame, err);
    raster_free(&frame.raster);
    return ok;
}

struct need sink_need(const struct frame_sink *sink, int32_t width, int32_t height)
{
    return sink->need ? sink->need(sink->context, width, height)
                      : (struct need){1, 1, 1, 1, true, false};
}
