#include "dots/ridge.h"

bool is_on_ridge_across(const struct coverage *coverage, size_t index, int32_t across,
                        struct ridge_rule rule)
{
    const int16_t *at = coverage->values + index;
    const int32_t along = across == 1 ? coverage->stride : 1, full = coverage->full;
    const int32_t here = *at, before = at[-across], after = at[across];
    /* A stroke may straddle two dots; the first of two equal ones stands for it. */
    if (here <= before || here < after)
        return false;
    /* The first dot of a faint area is no stroke. A covered neighbour is not on the border. */
    if (after == here && at[2 * across] >= here)
        return false;
    const int32_t height = here + max32(before, after) - rule.side_weight * min32(before, after);
    if (height * 100 < rule.least_percent * full)
        return false;
    int32_t ahead = 0, behind = 0;
    for (int32_t side = -across; side <= across; side += across) {
        ahead = max32(ahead, at[along + side]);
        behind = max32(behind, at[-along + side]);
    }
    /* It must go on, or it is a speck. If it ends at something solid, it is that thing's corner. */
    const bool goes_both_ways = min32(ahead, behind) * 3 >= here;
    const bool is_thin_end = max32(ahead, behind) * 2 >= here && max32(ahead, behind) * 2 < full;
    return goes_both_ways || is_thin_end;
}

bool is_on_ridge(const struct coverage *coverage, size_t index, struct ridge_rule rule)
{
    return is_on_ridge_across(coverage, index, 1, rule) ||
           is_on_ridge_across(coverage, index, coverage->stride, rule);
}
