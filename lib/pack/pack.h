/* Dots to the bytes of a controller's RAM, and back. lcdkit-formats(7) draws each layout. */
#ifndef PACK_PACK_H
#define PACK_PACK_H

#include "core/bitmap.h"
#include "core/buffer.h"

enum layout { LAYOUT_PAGES, LAYOUT_ROWS_LSB, LAYOUT_ROWS_MSB, LAYOUT_CGRAM };
#define LAYOUT_NAMES "pages|rows-lsb|rows-msb|cgram"

/* Fields left at 0 take their usual values. */
struct packing {
    enum layout layout;
    int32_t hp;          /* rows-lsb: dots in a byte */
    int32_t stride;      /* bytes in a row or a page, if more than the dots need */
    int32_t cell_height; /* cgram: 8, or 10 in a glyph of 16 bytes */
};

const char *layout_name(enum layout layout);
/* The bytes in one row, one page or one CGRAM glyph. */
int32_t pack_line_bytes(struct packing packing, int32_t width);
size_t pack_size(struct packing packing, int32_t width, int32_t height);
/* Appends pack_size() bytes. Padding bits are 0. */
void pack(const struct bitmap *bitmap, struct packing packing, struct buffer *out)
    PRIVATE_API(pack);
/* Fills a bitmap that already has its size from pack_size() bytes. */
void unpack(const uint8_t *bytes, struct packing packing, struct bitmap *bitmap);

#endif
