/* Numbers joined into groups (union-find). */
#ifndef DOTS_GROUPS_H
#define DOTS_GROUPS_H

#include "core/error.h"

/* Puts each of `count` numbers in a group of its own. NULL on failure. Release it with free(). */
static inline int32_t *groups_new(int32_t count, lcdkit_error *err)
{
    int32_t *groups = allocate((size_t)count, sizeof *groups, err);
    for (int32_t i = 0; groups && i < count; i++)
        groups[i] = i;
    return groups;
}

/* The lowest number in the group. */
static inline int32_t group_of(int32_t *groups, int32_t member)
{
    while (groups[member] != member)
        member = groups[member] = groups[groups[member]];
    return member;
}

static inline void groups_join(int32_t *groups, int32_t a, int32_t b)
{
    a = group_of(groups, a);
    b = group_of(groups, b);
    groups[max32(a, b)] = min32(a, b);
}

#endif
