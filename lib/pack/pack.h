/* Dots to the bytes of a controller's RAM, and back. lcdkit-formats(7) draws each layout. */
#ifndef PACK_PACK_H
#define PACK_PACK_H

#include "core/bitmap.h"
#include "core/buffer.h"
#include "pack/layouts.h"

/* Fields left at 0 take their usual values. */
struct packing {
    enum layout layout;
    int32_t hp;          /* rows-lsb: dots in a byte */
    int32_t stride;      /* bytes in a row, a page or a column, if more than the dots need */
    int32_t cell_height; /* cgram: 8, or 10 in a glyph of 16 bytes */
};

/* The bytes in one row, one page, one column or one CGRAM glyph of a picture of this size. */
int32_t pack_line_bytes(struct packing packing, int32_t width, int32_t height);
size_t pack_size(struct packing packing, int32_t width, int32_t height);
/* The greatest height that `size` bytes fill with whole rows, pages or cells. It may be 0. */
int32_t pack_height(struct packing packing, int32_t width, size_t size);
/* Appends pack_size() bytes. Padding bits are 0. */
void pack(const struct bitmap *bitmap, struct packing packing, struct buffer *out)
    PRIVATE_API(pack);
/* Fills a bitmap that already has its size from pack_size() bytes. */
void unpack(const uint8_t *bytes, struct packing packing, struct bitmap *bitmap);

#endif
