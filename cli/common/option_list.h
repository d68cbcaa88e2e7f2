/* The options of both commands, as the command line and --help see them. */
#ifndef CLI_COMMON_OPTION_LIST_H
#define CLI_COMMON_OPTION_LIST_H

#include "core/base.h"

/* A subcommand takes the options of some groups. --help lists them in this order. */
enum group {
    GROUP_PANEL = 1 << 0,
    GROUP_OUTPUT = 1 << 1,
    GROUP_BATCH = 1 << 2,
    GROUP_SCRIPT = 1 << 3,
    GROUP_DECODE = 1 << 4,
    GROUP_STREAM = 1 << 5,
    GROUP_PICTURE = 1 << 6,
    GROUP_TEXT = 1 << 7,
    GROUP_FONT = 1 << 8,
    GROUP_CHARACTERS = 1 << 9,
    GROUP_PLAY = 1 << 10,
    GROUP_WATCH = 1 << 11,
    GROUP_WIRING = 1 << 12,
    GROUP_DEVICE = 1 << 13,
    GROUP_SHOW = 1 << 14,
    LAST_GROUP = GROUP_SHOW,
    /* What stays the same while an adapter is open. */
    CONNECTION_GROUPS = GROUP_PANEL | GROUP_WIRING | GROUP_DEVICE | GROUP_SHOW,
};

enum value_kind {
    VALUE_PLAIN,
    VALUE_PATH,
    VALUE_FONT,  /* a path, or "builtin" */
    VALUE_GLYPH, /* name=path */
};

struct cli_option {
    const char *name;
    const char *argument; /* NULL for a switch */
    uint32_t groups;
    char letter;
    enum value_kind kind;
    const char *variable; /* in the environment, for its default */
};

/* The options in order, then NULL. */
const struct cli_option *cli_option_at(size_t index);
const char *group_title(enum group group);

#endif
