/* Every option of the library and of both commands, a row each. */
#ifndef OPTIONS_OPTION_TABLE_H
#define OPTIONS_OPTION_TABLE_H

#include "options/option.h"

/* The options in order, then NULL. */
const struct option *option_at(size_t index);
/* NULL if there is none. */
const struct option *option_named(const char *name);
/* Walks the options of some groups in the order of --help. Start with only `groups` set. */
struct option_walk {
    uint32_t groups;
    const struct option *option;
    const char *title; /* of the first of those groups that the option is in */
    size_t step;
};
/* False after the last option. */
bool option_walk_next(struct option_walk *walk);

#endif
