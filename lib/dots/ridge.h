/* Finds a stroke that is too thin to cover half of any dot, so that it can be kept. */
#ifndef LCDKIT_DOTS_RIDGE_H
#define LCDKIT_DOTS_RIDGE_H

#include "core/base.h"

/* How much of each dot is covered, inside a border of one dot that is not covered at all. */
struct coverage {
    int16_t *values;
    int32_t stride;
    int32_t full; /* the value of a dot that is wholly covered */
};

/* How far a stroke must stand out. */
struct ridge_rule {
    int32_t side_weight;   /* the emptier side is taken off its height this many times */
    int32_t least_percent; /* of a full dot must then be left */
};

/* Whether the dot is the one that such a stroke covers most, in a row or in a column. */
bool is_on_ridge(const struct coverage *coverage, size_t index, struct ridge_rule rule);
/* The same in one direction. `across` is the step over the stroke: 1 or the stride. */
bool is_on_ridge_across(const struct coverage *coverage, size_t index, int32_t across,
                        struct ridge_rule rule);

#endif
