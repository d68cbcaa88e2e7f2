#include "dots/mask.h"

#include <string.h>

#include "dots/heuristic.h"

struct raster opacity_of(const struct raster *source)
{
    return (struct raster){source->width, source->height, .pixels = source->alpha};
}

bool mask_scale(const struct raster *opacity, struct window window, int32_t width, int32_t height,
                struct raster *mask, lcdkit_error *err)
{
    if (opacity->pixels)
        return scale_area(opacity, window, width, height, mask, err);
    if (!raster_init(mask, width, height, 0, err))
        return false;
    memset(mask->pixels, 255, area_of(width, height));
    return true;
}

bool mask_finish(const struct raster *mask, const struct bitmap *ink, struct bitmap *dots,
                 lcdkit_error *err)
{
    if (!bitmap_init(dots, mask->width, mask->height, err))
        return false;
    for (int32_t y = 0; y < mask->height; y++)
        for (int32_t x = 0; x < mask->width; x++)
            bitmap_set(dots, x, y,
                       mask->pixels[y * mask->width + x] >= HALF_LEVELS ||
                           (ink && bitmap_get(ink, x, y)));
    return true;
}
