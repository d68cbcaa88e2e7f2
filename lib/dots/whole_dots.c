#include "dots/whole_dots.h"
#include "dots/heuristic.h"

#include <math.h>

/* Closer than this to a whole number, a scale would only make some lines thicker than others. */
static const double few_percent = 1.25;

static double scale_for(int32_t width, int32_t height, struct viewport viewport)
{
    return fmin(viewport.width ? (double)viewport.width / width : INFINITY,
                viewport.height ? (double)viewport.height / height : INFINITY);
}

static int32_t choose_scale(struct cell_picture cells, struct viewport viewport)
{
    const struct rect content = cells.content;
    const bool content_fits =
        content.width > 0 && scale_for(content.width, content.height, viewport) >= 1;
    /* The glass has a blank border of its own, so one module of margin will do, or even none. */
    if (cells.is_qr_code)
        return max32(content_fits,
                     (int32_t)scale_for(content.width + 2, content.height + 2, viewport));
    const double scale = scale_for(cells.columns, cells.rows, viewport);
    if (scale < 1)
        return content_fits &&
               (cells.is_enlarged || (scale * few_percent > 1 && RULE(near_whole_scale)));
    return cells.is_enlarged || (scale < floor(scale) * few_percent && RULE(near_whole_scale))
               ? (int32_t)scale
               : 0;
}

/* Centred, but not so that any of the content is cut. */
static int32_t offset_of(int32_t room, int32_t size, int32_t content_start, int32_t content_size)
{
    return clamp32((room - size) / 2, -content_start, room - content_start - content_size);
}

int32_t place_cells(struct cell_picture cells, struct viewport viewport,
                    struct placement *placement)
{
    const int32_t scale = choose_scale(cells, viewport), width = cells.columns * scale,
                  height = cells.rows * scale;
    const struct rect content = cells.content;
    const int32_t room_x = viewport.width     ? viewport.width
                           : cells.is_qr_code ? viewport.height
                                              : width,
                  room_y = viewport.height    ? viewport.height
                           : cells.is_qr_code ? viewport.width
                                              : height;
    struct rect area = {offset_of(room_x, width, content.x * scale, content.width * scale),
                        offset_of(room_y, height, content.y * scale, content.height * scale), width,
                        height};
    if (cells.is_qr_code) {
        area.x = (room_x - content.width * scale) / 2 - content.x * scale;
        area.y = (room_y - content.height * scale) / 2 - content.y * scale;
    }
    *placement = (struct placement){room_x, room_y, area, 1, 1};
    return scale;
}
