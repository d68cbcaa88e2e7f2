/* A picture brought to the size of its dots, with its colours and alpha. */
#ifndef DOTS_SAMPLES_H
#define DOTS_SAMPLES_H

#include "dots/background.h"
#include "dots/scale.h"

enum cover { COVER_NONE, COVER_FAINT, COVER_SOLID };

/* What one dot stands for. */
struct sample {
    struct colour colour;
    uint8_t cover;
    uint8_t alpha, peak_alpha; /* the mean and the most, over the pixels under it */
    uint8_t darkest, lightest;
};

/* Row by row, inside a border of SAMPLE_BORDER that is clear. End with samples_free(). */
enum { SAMPLE_BORDER = 2 };
struct samples {
    int32_t width, height, stride;
    struct sample *all;
};

static inline int32_t sample_count(const struct samples *samples)
{
    return samples->stride * (samples->height + 2 * SAMPLE_BORDER);
}

static inline int32_t sample_index(const struct samples *samples, int32_t x, int32_t y)
{
    return (y + SAMPLE_BORDER) * samples->stride + x + SAMPLE_BORDER;
}

static inline bool sample_is_solid(const struct sample *sample)
{
    return sample->cover == COVER_SOLID;
}

/* The mean of the pixels under each dot. Those that are at least half opaque are solid. */
bool samples_take(const struct raster *source, struct window window, int32_t width, int32_t height,
                  struct samples *samples, lcdkit_error *err);
void samples_free(struct samples *samples);

enum { SAME_AREA_LEVELS = 14 }; /* between neighbours: the steps of a gradient are smaller */

/* Joins the solid samples that no edge parts. */
void samples_join_areas(const struct samples *samples, int32_t *groups);
/* Joins the marked samples that touch at a side or, with `corners`, at a corner too. */
void samples_join_marked(const struct samples *samples, const uint8_t *marks, uint8_t mark,
                         bool corners, int32_t *groups);

#endif
