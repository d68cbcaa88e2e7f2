#include "image/sink.h"

bool deliver_still(bool ok, struct gray *gray, const struct frame_sink *sink, lcdkit_error *err)
{
    struct decoded frame = {.gray = *gray, .width = gray->width, .height = gray->height};
    ok = ok && sink->take(sink->context, &frame, err);
    gray_free(&frame.gray);
    return ok;
}
