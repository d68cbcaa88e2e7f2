#include "dots/flatten.h"
#include "dots/heuristic.h"

#include <stdlib.h>
#include <string.h>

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

/* With `restrict` and no branch, the compiler makes vector code of this. */
static void blend_with_white(uint8_t *restrict out, const uint8_t *restrict light,
                             const uint8_t *restrict alpha, uint8_t light_mask, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const uint16_t darkness = (uint16_t)((255 - (light[i] & light_mask)) * alpha[i] + 127);
        out[i] = (uint8_t)(255 - darkness / 255);
    }
}

bool raster_on_paper(const struct raster *raster, bool alpha_as_ink, struct raster *gray,
                     lcdkit_error *err)
{
    if (!raster_init(gray, raster->width, raster->height, 0, err))
        return false;
    const size_t count = area_of(gray->width, gray->height);
    if (raster->alpha)
        blend_with_white(gray->pixels, raster->pixels, raster->alpha, alpha_as_ink ? 0 : 255,
                         count);
    else
        memcpy(gray->pixels, raster->pixels, count);
    return true;
}
