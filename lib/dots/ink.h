/* How much ink each grey stands for, which every dither aims at. */
#ifndef DOTS_INK_H
#define DOTS_INK_H

#include "core/base.h"

/* The share of dots to drive for each grey value, from 0 to FULL_INK. */
enum { FULL_INK = 4096 };
struct ink_curve {
    int32_t of[256];
};

static inline bool is_pure(int32_t ink)
{
    return ink == 0 || ink == FULL_INK;
}

#endif
