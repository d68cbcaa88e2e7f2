#include "dots/flatten.h"

#include <stdlib.h>

bool raster_is_white_on_clear(const struct raster *raster)
{
    enum { NEARLY_WHITE = 224, FAINT = 64 };
    bool any_clear = false, any_visible = false;
    for (size_t i = 0; raster->alpha && i < area_of(raster->width, raster->height); i++) {
        const bool visible = raster->alpha[i] >= FAINT;
        if (visible && raster->pixels[i] < NEARLY_WHITE)
            return false;
        any_visible |= visible;
        any_clear |= !visible;
    }
    return any_clear && any_visible;
}

static void drop_alpha(struct raster *raster)
{
    free(raster->alpha);
    raster->alpha = NULL;
}

void raster_flatten(struct raster *raster, uint8_t background)
{
    const size_t count = raster->alpha ? area_of(raster->width, raster->height) : 0;
    uint8_t *pixels = raster->pixels;
    const uint8_t *alpha = raster->alpha;
    for (size_t i = 0; i < count; i++)
        pixels[i] = (uint8_t)((pixels[i] * alpha[i] + background * (255 - alpha[i]) + 127) / 255);
    drop_alpha(raster);
}

void raster_use_alpha_as_ink(struct raster *raster)
{
    for (size_t i = 0; raster->alpha && i < area_of(raster->width, raster->height); i++)
        raster->pixels[i] = (uint8_t)(255 - raster->alpha[i]);
    drop_alpha(raster);
}
