/*
 * File names that are numbered, such as those of frames. Names are of one series if they are the
 * same up to their first digit, in any letter case. An extension holds no numbers. A number may
 * have any length.
 */
#ifndef CORE_NUMBERED_H
#define CORE_NUMBERED_H

#include "core/buffer.h"

bool name_has_number(const char *name);

/*
 * Sorts each series by its numbers, so that frame_2 comes before frame_10. The series, and the
 * names without a number, keep the order in which they first appear. The folder that all the paths
 * share does not count.
 */
bool sort_by_numbers(struct strings *paths, lcdkit_error *err);

/* Whether one of the sorted paths has another of its series beside it. */
bool is_in_series(const struct strings *paths, size_t index);

/* What is odd about sorted paths. Each is the index of the first such path, or 0 if there is none.
 */
struct numbering {
    size_t new_series; /* it is not of the series of the path before it */
    size_t repeat;     /* it has the number of the path before it */
    size_t gap;        /* its number is further from the one before than the smallest step */
    bool has_numbers;
    bool is_mostly_even; /* more than half of the steps are the smallest step */
};
struct numbering numbering_of(const struct strings *paths);

#endif
