#include "pack/layouts.h"

#include <stdio.h>

#define IN_PAGES(bit)                                                                              \
    "each byte holds 8 dots of one column, with bit " #bit " at the top. The bytes of the top 8 "  \
    "rows come first, from left to right"
#define IN_COLUMNS(bit)                                                                            \
    "each byte holds 8 dots of one column, with bit " #bit " at the top. The bytes of the left "   \
    "column come first, from top to bottom. Each column starts a new byte"

/* clang-format off */
static const struct layout_info layouts[LAYOUT_COUNT] = {
    [LAYOUT_PAGES] = {
        "pages", BY_PAGES, .rarity = 1, .firmware_draws = true, .tag_version = 1,
        .framebuf = {"MONO_VLSB", 0}, .description = IN_PAGES(0)},
    [LAYOUT_PAGES_MSB] = {
        "pages-msb", BY_PAGES, .rarity = 5, .is_msb_first = true, .firmware_draws = true,
        .tag_version = 4, .description = IN_PAGES(7)},
    [LAYOUT_COLUMNS] = {
        "columns", BY_COLUMNS, .rarity = 4, .tag_version = 4,
        .description = IN_COLUMNS(0)},
    [LAYOUT_COLUMNS_MSB] = {
        "columns-msb", BY_COLUMNS, .rarity = 6, .is_msb_first = true, .tag_version = 4,
        .description = IN_COLUMNS(7)},
    [LAYOUT_ROWS_LSB] = {
        "rows-lsb", BY_ROWS, .rarity = 3, .takes_hp = true, .firmware_draws = true,
        .tag_version = 1, .framebuf = {"MONO_HMSB", 4},
        .description = "each byte holds dots of one row, with bit 0 at the left. Each row starts a "
                       "new byte"},
    [LAYOUT_ROWS_MSB] = {
        "rows-msb", BY_ROWS, .rarity = 0, .is_msb_first = true, .firmware_draws = true,
        .tag_version = 1, .framebuf = {"MONO_HLSB", 3},
        .description = "each byte holds 8 dots of one row, with bit 7 at the left. Each row starts "
                       "a new byte"},
    [LAYOUT_CGRAM] = {
        "cgram", BY_CELLS, .rarity = 2, .is_msb_first = true, .tag_version = 1,
        .description = "each byte holds one row of a character cell, with bit 4 at the left. The "
                       "cells are in reading order"},
};
/* clang-format on */

const struct layout_info *layout_info(enum layout layout)
{
    return &layouts[layout];
}

const char *layout_name(enum layout layout)
{
    return layouts[layout].name;
}

bool layout_is_vertical(enum layout layout)
{
    return layouts[layout].direction == BY_PAGES || layouts[layout].direction == BY_COLUMNS;
}

bool layout_needs_own_code(enum layout layout)
{
    return !layouts[layout].firmware_draws && layouts[layout].direction != BY_CELLS;
}

struct layout_heading layout_heading(enum layout layout)
{
    /* An older lcdconv looks for "Layout pages", and without quotes would find it in pages-msb. */
    const char *quote = layouts[layout].tag_version > 1 ? "'" : "";
    struct layout_heading heading;
    snprintf(heading.text, sizeof heading.text, "Layout %s%s%s", quote, layouts[layout].name,
             quote);
    return heading;
}
