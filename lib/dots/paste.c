#include "dots/paste.h"

#include <string.h>

bool paste_on_margins(struct raster *picture, struct placement placement, int32_t scale,
                      uint8_t margin, lcdkit_error *err)
{
    const struct rect area = placement.area;
    if (picture->width == placement.width && picture->height == placement.height && scale == 1 &&
        !area.x && !area.y)
        return true;
    struct raster whole;
    if (!bitmap_check_size(placement.width, placement.height, err) ||
        !raster_init(&whole, placement.width, placement.height, 0, err))
        return false;
    memset(whole.pixels, margin, area_of(whole.width, whole.height));
    for (int32_t y = max32(area.y, 0); y < min32(area.y + area.height, whole.height); y++)
        for (int32_t x = max32(area.x, 0); x < min32(area.x + area.width, whole.width); x++)
            whole.pixels[y * whole.width + x] =
                picture->pixels[(y - area.y) / scale * picture->width + (x - area.x) / scale];
    raster_free(picture);
    *picture = whole;
    return true;
}
