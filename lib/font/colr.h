/*
 * The paints of a COLR table of version 1. Debian 12's FreeType does not read them. Bytes past the
 * end of the table read as 0, and a variable font gives its default values.
 */
#ifndef LCDKIT_FONT_COLR_H
#define LCDKIT_FONT_COLR_H

#include "core/bitmap.h"
#include "core/buffer.h"

/* x' = xx * x + xy * y + dx, and likewise for y'. */
struct affine {
    double xx, xy, dx, yx, yy, dy;
};

enum paint_kind {
    PAINT_UNKNOWN,
    PAINT_LAYERS,    /* `count` paints, one over the other */
    PAINT_FILL,      /* `count` colours: one, or the stops of a gradient */
    PAINT_SHAPE,     /* `child`, inside the outline of `glyph` */
    PAINT_MOVED,     /* `child`, after `movement` */
    PAINT_COMPOSITE, /* `child` and `backdrop`, joined by `mode` */
};

/* Other paints are named by their place in the table, and 0 stands for none. */
struct paint {
    enum paint_kind kind;
    size_t child, backdrop;
    size_t items, item_size, count; /* for colr_layer() and colr_colour() */
    uint16_t glyph;
    uint8_t mode;
    struct affine movement;
};

struct paint_colour {
    uint16_t palette_index;
    double opacity;
};

/* The paint of a whole glyph, or 0. */
size_t colr_root(const struct buffer *table, uint32_t glyph);
/* False if the glyph has no box that clips it. The box is in font units, with y pointing up. */
bool colr_clip_box(const struct buffer *table, uint32_t glyph, struct rect *box);
struct paint colr_paint(const struct buffer *table, size_t place);
size_t colr_layer(const struct buffer *table, const struct paint *layers, size_t index);
struct paint_colour colr_colour(const struct buffer *table, const struct paint *fill, size_t index);

#endif
