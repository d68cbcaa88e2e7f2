/* A picture brought to the size of its dots, with its colours and alpha. */
#ifndef DOTS_SPOTS_H
#define DOTS_SPOTS_H

#include "dots/ground.h"
#include "dots/scale.h"

enum cover { COVER_NONE, COVER_FAINT, COVER_SOLID };

/* What one dot stands for. */
struct spot {
    struct colour colour;
    uint8_t cover;
    uint8_t alpha, peak_alpha; /* the mean and the most, over the pixels under it */
    uint8_t darkest, lightest;
};

/* Row by row, inside a border of SPOT_BORDER that is clear. End with spots_free(). */
enum { SPOT_BORDER = 2 };
struct spots {
    int32_t width, height, stride;
    struct spot *all;
};

static inline int32_t spot_count(const struct spots *spots)
{
    return spots->stride * (spots->height + 2 * SPOT_BORDER);
}

static inline int32_t spot_index(const struct spots *spots, int32_t x, int32_t y)
{
    return (y + SPOT_BORDER) * spots->stride + x + SPOT_BORDER;
}

/* The mean of the pixels under each dot. Those that are at least half opaque are solid. */
bool spots_sample(const struct raster *source, struct window window, int32_t width, int32_t height,
                  struct spots *spots, lcdkit_error *err);
void spots_free(struct spots *spots);

#endif
