#include "dots/background.h"

enum {
    EDGE_SAMPLES = 64,       /* round the picture; more do not change the vote */
    CORNER_VOTES = 9,        /* so that the four corners are more than a third of all votes */
    SAME_COLOUR_LEVELS = 20, /* above the ringing of a JPEG file */
    PURE_LEVELS = 2,         /* rounding only; any real wall or sky varies more */
    INVISIBLE_LEVELS = 24,   /* of alpha: the far rim of a shadow */
    CLEAR_ONE_IN = 512,      /* of the pixels: more than the rounded corners of a screenshot */
};

bool is_background(const struct raster *raster, size_t at, struct background background)
{
    if (alpha_at(raster, at) < INVISIBLE_LEVELS)
        return true;
    return background.kind == BACKGROUND_PLAIN &&
           colour_distance(colour_at(raster, at), background.colour) <= SAME_COLOUR_LEVELS;
}

/* Pixels spread evenly over the four sides, clockwise from the top left corner. */
static size_t edge_sample(const struct raster *raster, struct rect area, int32_t index)
{
    enum { A_SIDE = EDGE_SAMPLES / 4 };
    const int32_t side = index / A_SIDE, step = index % A_SIDE;
    const int32_t across[] = {step, A_SIDE, A_SIDE - step, 0},
                  down[] = {0, step, A_SIDE, A_SIDE - step};
    return index_of(raster, area.x + (area.width - 1) * across[side] / A_SIDE,
                    area.y + (area.height - 1) * down[side] / A_SIDE);
}

/* A few pixels in the corners of a large picture do not count. */
static bool has_clear_part(const struct raster *raster, struct rect area)
{
    size_t wanted = area_of(area.width, area.height) / CLEAR_ONE_IN + 1;
    for (int32_t y = area.y; raster->alpha && y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++)
            if (raster->alpha[index_of(raster, x, y)] < HALF_LEVELS && --wanted == 0)
                return true;
    return false;
}

struct background background_of(const struct raster *raster, struct rect area)
{
    if (has_clear_part(raster, area))
        return (struct background){.kind = BACKGROUND_CLEAR};
    struct background best = {0};
    int32_t most = 0;
    for (int32_t i = 0; i < EDGE_SAMPLES; i += 4) {
        const struct background trial = {.kind = BACKGROUND_PLAIN,
                                         .colour = colour_at(raster, edge_sample(raster, area, i))};
        int32_t votes = 0;
        /* A round or rounded shape that fills the picture still leaves the corners. */
        for (int32_t at = 0; at < EDGE_SAMPLES; at++)
            votes += is_background(raster, edge_sample(raster, area, at), trial) *
                     (at % (EDGE_SAMPLES / 4) ? 1 : CORNER_VOTES);
        if (votes > most) {
            most = votes;
            best = trial;
        }
    }
    int32_t alike = 0, same = 0;
    for (int32_t i = 0; i < EDGE_SAMPLES; i++) {
        const int32_t distance =
            colour_distance(colour_at(raster, edge_sample(raster, area, i)), best.colour);
        alike += distance <= SAME_COLOUR_LEVELS;
        same += distance <= PURE_LEVELS;
    }
    /* Two thirds, since the subject may touch a side. */
    best.is_pure = same * 3 >= alike * 2;
    return most * 3 > EDGE_SAMPLES * 2 ? best : (struct background){0};
}

struct rect content_of(const struct raster *raster, struct rect area, struct background background)
{
    if (background.kind == BACKGROUND_NONE)
        return area;
    int32_t left = area.x + area.width, right = area.x, top = -1, bottom = 0;
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        int32_t first = area.x, end = area.x + area.width;
        while (first < end && is_background(raster, index_of(raster, first, y), background))
            first++;
        if (first == end)
            continue;
        while (end > right && is_background(raster, index_of(raster, end - 1, y), background))
            end--;
        left = min32(left, first);
        right = max32(right, end);
        top = top < 0 ? y : top;
        bottom = y + 1;
    }
    return top < 0 ? (struct rect){0} : (struct rect){left, top, right - left, bottom - top};
}
