#include "dots/flatten.h"
#include "dots/heuristic.h"

#include <stdlib.h>

bool raster_is_white_on_clear(const struct raster *raster)
{
    enum {
        NEARLY_WHITE_LEVELS = 224, /* icons for dark themes are often an off-white */
        FAINT_LEVELS = 64,         /* of alpha: a fainter pixel may hold any colour */
    };
    bool any_clear = false, any_visible = false;
    for (size_t i = 0; raster->alpha && i < area_of(raster->width, raster->height); i++) {
        const bool visible = raster->alpha[i] >= FAINT_LEVELS;
        if (visible && raster->pixels[i] < NEARLY_WHITE_LEVELS)
            return false;
        any_visible |= visible;
        any_clear |= !visible;
    }
    return any_clear && any_visible && RULE(white_on_clear);
}

static uint8_t over(int32_t value, int32_t alpha, int32_t background)
{
    return (uint8_t)((value * alpha + background * (255 - alpha) + 127) / 255);
}

void raster_flatten(struct raster *raster, uint8_t background)
{
    const size_t count = raster->alpha ? area_of(raster->width, raster->height) : 0;
    uint8_t *const planes[] = {raster->pixels, raster->blue, raster->red};
    for (size_t plane = 0; plane < COUNT_OF(planes); plane++)
        for (size_t i = 0; planes[plane] && i < count; i++)
            planes[plane][i] =
                over(planes[plane][i], raster->alpha[i], plane ? NEUTRAL : background);
    free(raster->alpha);
    raster->alpha = NULL;
}

bool raster_on_paper(const struct raster *raster, bool alpha_as_ink, struct raster *gray,
                     lcdkit_error *err)
{
    if (!raster_init(gray, raster->width, raster->height, 0, err))
        return false;
    for (size_t i = 0; i < area_of(gray->width, gray->height); i++)
        gray->pixels[i] =
            over(alpha_as_ink ? 0 : raster->pixels[i], raster->alpha ? raster->alpha[i] : 255, 255);
    return true;
}
