/* RULE(name) marks a heuristic, and is true. The tests build a second lcdconv in which each can be
 * switched off, to show that it matters; see docs/pictures.md. */
#ifndef LCDKIT_DOTS_HEURISTIC_H
#define LCDKIT_DOTS_HEURISTIC_H

#include "core/base.h"

#ifdef LCDKIT_ABLATE
bool rule_is_on(const char *name);
#define RULE(name) rule_is_on(#name)
#else
#define RULE(name) true
#endif

/*
 * The thresholds of this folder end in their unit. LEVELS run from 0 to 255, in lightness, alpha or
 * colour_distance(). PIXELS are those of the source and DOTS those of the result. ONE_IN is a
 * share: 6 means one in six.
 */
enum { HALF_LEVELS = 128 };

static inline int32_t percent_of(int32_t part, int32_t whole)
{
    return whole ? part * 100 / whole : 0;
}

#endif
