/* All that there is to say of one option, to the library, the command line and --help. */
#ifndef OPTIONS_OPTION_H
#define OPTIONS_OPTION_H

#include <lcdkit/lcdkit.h>

#include "core/base.h"
#include "options/rule.h"

/* A subcommand takes the options of some groups. --help lists them in this order. */
enum group {
    GROUP_PANEL = 1 << 0,
    GROUP_OUTPUT = 1 << 1,
    GROUP_COMPRESS = 1 << 2,
    GROUP_TABLE = 1 << 3,
    GROUP_BATCH = 1 << 4,
    GROUP_SCRIPT = 1 << 5,
    GROUP_DECODE = 1 << 6,
    GROUP_STREAM = 1 << 7,
    GROUP_PICTURE = 1 << 8,
    GROUP_TEXT = 1 << 9,
    GROUP_STRINGS = 1 << 10,
    GROUP_FONT = 1 << 11,
    GROUP_CHARACTERS = 1 << 12,
    GROUP_PLAY = 1 << 13,
    GROUP_WATCH = 1 << 14,
    GROUP_WIRING = 1 << 15,
    GROUP_DEVICE = 1 << 16,
    GROUP_SHOW = 1 << 17,
    GROUP_FIRMWARE = 1 << 18,
    GROUP_SCREEN = 1 << 19,
    GROUP_ITEM = 1 << 20, /* no command takes these; the lines of a screen file do */
    GROUP_LIVE = 1 << 21,
    GROUP_SERVER = 1 << 22,
    GROUP_GUIDE = 1 << 23,

    /* What stays the same while an adapter is open. */
    CONNECTION_GROUPS = GROUP_PANEL | GROUP_WIRING | GROUP_DEVICE | GROUP_SHOW,

    /* What each conversion takes, in lcdconv and in the library. */
    PICTURE_GROUPS = GROUP_PANEL | GROUP_OUTPUT | GROUP_COMPRESS | GROUP_TABLE | GROUP_PICTURE,
    TEXT_GROUPS = GROUP_PANEL | GROUP_OUTPUT | GROUP_COMPRESS | GROUP_TEXT | GROUP_FONT,
    FONT_GROUPS = GROUP_PANEL | GROUP_OUTPUT | GROUP_FONT | GROUP_CHARACTERS,
    STRINGS_GROUPS = FONT_GROUPS | GROUP_COMPRESS | GROUP_STRINGS,
    DECODE_GROUPS = GROUP_PANEL | GROUP_OUTPUT | GROUP_COMPRESS | GROUP_DECODE,
    PATTERN_GROUPS = GROUP_PANEL | GROUP_OUTPUT | GROUP_COMPRESS | GROUP_PLAY,
    FIRMWARE_GROUPS = GROUP_PANEL | GROUP_OUTPUT | GROUP_FIRMWARE,
    SCREEN_GROUPS = GROUP_PANEL | GROUP_OUTPUT | GROUP_SCREEN,
    SERVER_GROUPS = GROUP_PANEL | GROUP_SERVER | GROUP_FONT,
};

enum option_trait {
    REPEATS = 1,           /* each use adds to a list */
    IS_PATH = 2,           /* the value names a file */
    IS_FONT = 4,           /* or a font */
    IS_LABELLED = 8,       /* after "name=" */
    UNRECORDED = 16,       /* it does not change the bytes of a header */
    FOR_COMMANDS = 32,     /* it is about a run, so lcdkit_options_set() does not take it */
    FOR_ALL_PRODUCTS = 64, /* the library takes it for any conversion, without a note */
    ALWAYS_SET = 128, /* it has a value even if it is not given, so its refusals always apply */
};

enum { MOST_OPTIONS = 128 };

struct option;
typedef bool option_parser(const struct option *option, const char *value, lcdkit_options *options,
                           lcdkit_error *err);

struct option {
    const char *name;
    const char *value; /* a placeholder, or the choices as "a|b|c"; NULL for a switch */
    uint32_t groups;
    const char *help;
    option_parser *parse;
    size_t offset; /* of the field in lcdkit_options */
    uint32_t traits;
    double low, high;
    char letter;
    const char *variable; /* in the environment, from which the commands take its default */
    const struct rule *const *rules; /* where it does not apply; ended by NULL, or NULL for none */
};

#endif
