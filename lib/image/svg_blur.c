#include "image/svg_blur.h"

/* In pixels of edge. A photograph may have fewer by chance, and the smallest symbol has more. */
enum { FEWEST_HARD_EDGES = 8 };

static bool is_pure(const struct raster *raster, size_t at)
{
    const uint8_t alpha = raster->alpha[at], light = raster->pixels[at];
    return alpha == 0 || (alpha == 255 && (light == 0 || light == 255));
}

bool svg_is_finished(const struct raster *raster)
{
    for (size_t i = 0; i < area_of(raster->width, raster->height); i++)
        if (!is_pure(raster, i))
            return false;
    return raster->pixels != NULL;
}

static bool blurs_hard_edges(const struct raster *exact, const struct raster *fine)
{
    int32_t count = 0;
    for (int32_t y = 0; y < exact->height; y++) {
        const size_t row = area_of(fine->width, (2 * y + 1) * fine->height / (2 * exact->height));
        for (int32_t x = 1; x < exact->width; x++) {
            const size_t at = area_of(exact->width, y) + (size_t)x;
            const bool differs = exact->pixels[at] != exact->pixels[at - 1] ||
                                 exact->alpha[at] != exact->alpha[at - 1];
            count += differs && is_pure(exact, at) && is_pure(exact, at - 1) &&
                     !is_pure(fine, row + (size_t)(x * fine->width / exact->width));
        }
    }
    return count >= FEWEST_HARD_EDGES;
}

bool svg_undo_blur(const struct raster *exact, struct raster *fine)
{
    if (!blurs_hard_edges(exact, fine))
        return false;
    for (int32_t y = 0; y < fine->height; y++) {
        const size_t row = area_of(exact->width, (2 * y + 1) * exact->height / (2 * fine->height));
        for (int32_t x = 0; x < fine->width; x++) {
            const size_t from = row + (size_t)((2 * x + 1) * exact->width / (2 * fine->width));
            for (size_t i = 0; is_pure(exact, from) && i < PLANES; i++)
                fine->planes[i][area_of(fine->width, y) + (size_t)x] = exact->planes[i][from];
        }
    }
    return true;
}
