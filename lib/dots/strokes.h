/* Measures the strokes of a shape: the width of its pen, and where its straight edges lie. */
#ifndef LCDKIT_DOTS_STROKES_H
#define LCDKIT_DOTS_STROKES_H

#include "dots/shape.h"

/* End with strokes_free(). */
struct strokes {
    /* The coverage from which a dot is ink. It makes strokes of the commonest width whole dots
     * wide. */
    int32_t threshold;
    bool has_thin_pen; /* that width is one dot */
    /* For each position along an axis, the gain if two dots meet there. One dot of straight edge
     * is 1. */
    float *gains[AXES];
    /* And the dots of diagonal or curved edge that lie before it, which stretching would bend. */
    float *slants[AXES];
};

bool strokes_measure(const struct shape *shape, struct strokes *strokes, lcdkit_error *err);
void strokes_free(struct strokes *strokes);

#endif
