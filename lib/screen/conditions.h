/* The conditions of --if, and what follows from them. */
#ifndef LCDKIT_SCREEN_CONDITIONS_H
#define LCDKIT_SCREEN_CONDITIONS_H

#include "screen/screen_file.h"

/* Reads the item's options. */
bool conditions_parse(const struct value_list *values, struct item *item, lcdkit_error *err);
/* Whether the item is on the chosen screen, and all its conditions hold. */
bool item_is_shown(const struct item *item, const struct readings *readings);
/* Whether the item can be shown while one value reads this number. */
bool item_allows(const struct item *item, int32_t value, int32_t number);

struct interval {
    int32_t low, high; /* it is empty if low is above high */
};
/* The ends of the valid numbers of a value with which both items can be shown. They may be one
 * item. */
struct interval allowed_span(const struct screen_file *file, const struct item *a,
                             const struct item *b, int32_t value);
/* Whether some valid values show both. */
bool items_can_meet(const struct screen_file *file, const struct item *a, const struct item *b);

#endif
