#include "common/option_list.h"

/* clang-format off */
#define OPTION(name_, argument_, groups_) .name = (name_), .argument = (argument_), .groups = (groups_)
static const struct cli_option options[] = {
    {OPTION("panel", "NAME", GROUP_PANEL), .letter = 'p', .variable = "LCDKIT_PANEL"},

    {OPTION("output", "FILE", GROUP_OUTPUT), .letter = 'o', .kind = VALUE_PATH},
    {OPTION("format", "c|bin|hex|xbm|pbm|bdf|png|term", GROUP_OUTPUT), .letter = 'f'},
    {OPTION("name", "NAME", GROUP_OUTPUT)},
    {OPTION("layout", "pages|rows-lsb|rows-msb|cgram", GROUP_OUTPUT)},
    {OPTION("for", "gfx|u8g2|glcd", GROUP_OUTPUT)},
    {OPTION("split", NULL, GROUP_OUTPUT)},
    {OPTION("depfile", "FILE", GROUP_OUTPUT | GROUP_BATCH), .kind = VALUE_PATH},
    {OPTION("check", NULL, GROUP_OUTPUT | GROUP_BATCH)},
    {OPTION("array", "NAME", GROUP_DECODE)},

    {OPTION("text", NULL, GROUP_STREAM)},
    {OPTION("fps", "N", GROUP_STREAM)},
    {OPTION("latest", NULL, GROUP_STREAM)},

    {OPTION("size", "WxH", GROUP_PICTURE | GROUP_TEXT | GROUP_DECODE)},
    {OPTION("fit", "auto|contain|cover|stretch|none", GROUP_PICTURE)},
    {OPTION("crop", "WxH+X+Y", GROUP_PICTURE)},
    {OPTION("tile", "WxH", GROUP_PICTURE)},
    {OPTION("rotate", "90|180|270", GROUP_PICTURE)},
    {OPTION("flip", "h|v|both", GROUP_PICTURE)},
    {OPTION("invert", NULL, GROUP_PICTURE | GROUP_TEXT)},
    {OPTION("background", "COLOUR", GROUP_PICTURE)},
    {OPTION("dither", "auto|none|floyd|atkinson|bayer|best", GROUP_PICTURE)},
    {OPTION("threshold", "N", GROUP_PICTURE)},
    {OPTION("gamma", "G", GROUP_PICTURE)},
    {OPTION("levels", "auto|on|off", GROUP_PICTURE)},

    {OPTION("file", "FILE", GROUP_TEXT), .kind = VALUE_PATH},
    {OPTION("font", "FONT", GROUP_TEXT), .kind = VALUE_FONT},
    {OPTION("glyph", "NAME=FILE", GROUP_TEXT), .kind = VALUE_GLYPH},
    {OPTION("align", "left|center|right", GROUP_TEXT)},
    {OPTION("valign", "top|middle|bottom", GROUP_TEXT)},
    {OPTION("no-wrap", NULL, GROUP_TEXT)},
    {OPTION("scroll", NULL, GROUP_TEXT)},

    {OPTION("px", "N", GROUP_FONT)},
    {OPTION("height", "N", GROUP_FONT)},
    {OPTION("cell", "WxH", GROUP_FONT)},
    {OPTION("face", "N", GROUP_FONT)},
    {OPTION("hinting", "mono|auto|light|none", GROUP_FONT)},
    {OPTION("spacing", "N", GROUP_FONT)},
    {OPTION("fixed", NULL, GROUP_FONT)},
    {OPTION("proportional", NULL, GROUP_FONT)},
    {OPTION("tabular", NULL, GROUP_FONT)},

    {OPTION("range", "0x20-0x7e,...", GROUP_CHARACTERS)},
    {OPTION("chars", "TEXT", GROUP_CHARACTERS)},
    {OPTION("chars-from", "FILE", GROUP_CHARACTERS), .kind = VALUE_PATH},
    {OPTION("skip-missing", NULL, GROUP_CHARACTERS)},
    {OPTION("mode", "graphic|char", GROUP_TEXT | GROUP_CHARACTERS)},
    {OPTION("encoding", "NAME", GROUP_TEXT | GROUP_CHARACTERS | GROUP_SCRIPT)},
    {OPTION("strict", NULL, GROUP_PICTURE | GROUP_TEXT | GROUP_CHARACTERS | GROUP_SCRIPT)},

    {OPTION("delay", "TIME", GROUP_PICTURE | GROUP_TEXT | GROUP_PLAY)},
    {OPTION("loop", NULL, GROUP_PLAY)},
    {OPTION("watch", NULL, GROUP_WATCH)},

    {OPTION("device", "DEVICE", GROUP_DEVICE), .letter = 'd', .variable = "LCDKIT_DEVICE"},
    {OPTION("wiring", "SIGNAL=PIN,...", GROUP_WIRING), .variable = "LCDKIT_WIRING"},
    {OPTION("timing", "FACTOR", GROUP_DEVICE)},
    {OPTION("trace", "FILE", GROUP_DEVICE), .kind = VALUE_PATH},
    {OPTION("stats", NULL, GROUP_DEVICE)},
    {OPTION("verify", NULL, GROUP_SHOW)},
    {OPTION("reconnect", NULL, GROUP_SHOW)},
    {OPTION("refresh", "TIME", GROUP_SHOW)},
    {OPTION("snapshot", "FILE", GROUP_SHOW), .kind = VALUE_PATH},
    {OPTION("cursor", "line|block|blink", GROUP_SHOW)},
    {OPTION("cursor-at", "COLUMN,ROW", GROUP_SHOW)},
};
/* clang-format on */

const struct cli_option *cli_option_at(size_t index)
{
    return index < COUNT_OF(options) ? &options[index] : NULL;
}

const char *group_title(enum group group)
{
    static const char *const titles[] = {"Panel",  "Output",  "Output", "Script", "Array",
                                         "Stream", "Picture", "Text",   "Font",   "Glyphs",
                                         "Play",   "Play",    "Push",   "Push",   "Push"};
    return titles[count_bits((uint32_t)group - 1)];
}
