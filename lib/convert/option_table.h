/* Every option: its name, the kind of value that it takes, and where that goes. */
#ifndef CONVERT_OPTION_TABLE_H
#define CONVERT_OPTION_TABLE_H

#include "convert/options.h"

enum option_trait {
    REPEATS = 1,    /* each use adds to a list */
    IS_PATH = 2,    /* the value is a path, or "name=path" for a glyph */
    UNRECORDED = 4, /* it does not change the bytes of a header */
};

struct option {
    const char *name;
    bool (*parse)(const struct option *option, const char *value, lcdkit_options *options,
                  lcdkit_error *err);
    size_t offset;
    uint32_t traits;
    const char *choices;
    double low, high;
};

/* The options in order, then NULL. */
const struct option *option_at(size_t index);
bool option_is_switch(const struct option *option);

#endif
