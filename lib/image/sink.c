#include "image/sink.h"

bool deliver_still(bool ok, struct raster *raster, const struct frame_sink *sink, lcdkit_error *err)
{
    struct decoded frame = {.raster = *raster, .width = raster->width, .height = raster->height};
    ok = ok && sink->take(sink->context, &frame, err);
    raster_free(&frame.raster);
    return ok;
}
