/* The table of the ways in which dots lie in bytes. lcdkit-formats(7) draws each layout. */
#ifndef LCDKIT_PACK_LAYOUTS_H
#define LCDKIT_PACK_LAYOUTS_H

#include "core/base.h"

enum layout {
    LAYOUT_PAGES,
    LAYOUT_PAGES_MSB,
    LAYOUT_COLUMNS,
    LAYOUT_COLUMNS_MSB,
    LAYOUT_ROWS_LSB,
    LAYOUT_ROWS_MSB,
    LAYOUT_CGRAM
};
enum { LAYOUT_COUNT = LAYOUT_CGRAM + 1 };
#define LAYOUT_NAMES "pages|pages-msb|columns|columns-msb|rows-lsb|rows-msb|cgram"

/* What a run of bytes covers before the next run begins. */
enum direction { BY_PAGES, BY_COLUMNS, BY_ROWS, BY_CELLS };

struct layout_info {
    const char *name;
    enum direction direction;
    int32_t rarity;      /* its place in a guess between equals; the most usual layout has 0 */
    bool is_msb_first;   /* the highest bit is the dot at the top or at the left */
    bool takes_hp;       /* the panel's keys hp and stride apply */
    bool firmware_draws; /* lcd_bitmap(), lcd_text() and screens can use it */
    int32_t tag_version; /* the first version of the "lcdkit:" comment that has it */
    struct {
        const char *name; /* NULL if MicroPython has no such format */
        int32_t value;
    } framebuf;
    const char *description; /* for the comment of a header */
};

/* The row of a layout. Never NULL. */
const struct layout_info *layout_info(enum layout layout);
const char *layout_name(enum layout layout);
/* Whether a byte holds 8 dots of one column. */
bool layout_is_vertical(enum layout layout);
/* Whether the firmware library can neither draw it nor load it into CGRAM. */
bool layout_needs_own_code(enum layout layout);

/* How the comment of a header names a layout. A font states its layout nowhere else. */
struct layout_heading {
    char text[32];
};
struct layout_heading layout_heading(enum layout layout);

#endif
