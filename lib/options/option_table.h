/* Every option of the library and of both commands, a row each. */
#ifndef OPTIONS_OPTION_TABLE_H
#define OPTIONS_OPTION_TABLE_H

#include "options/option.h"

/* The options in order, then NULL. */
const struct option *option_at(size_t index);
/* NULL if there is none. */
const struct option *option_named(const char *name);
const char *group_title(enum group group);

#endif
