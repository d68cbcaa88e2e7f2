/* What the previews share. */
#ifndef EMIT_PREVIEW_H
#define EMIT_PREVIEW_H

#include "emit/formats.h"

/* The glass to imitate for a frame, with its cell size in dots (0 if it has no gaps). */
struct look {
    struct glass glass;
    int32_t cell_width, cell_height;
};
struct look look_of(const struct artwork *art, const struct frame *frame);

/* In pixels. */
struct sheet_axis {
    int32_t pitch, gap;
    int32_t cell_dots, cell_gap;
};

/* A picture of the glass, in pixels. It is a grid of tiles, each of which shows one frame. */
struct sheet {
    struct look look;
    struct sheet_axis x, y;
    int32_t across, tile_width, tile_height, margin;
    int32_t width, height;
    bool is_shrunk; /* its dots are smaller than usual, since the file has so many pictures */
};

/*
 * Chooses the grid and the size of a dot, for a file that holds so many pictures of the sheet.
 * Fails if even the smallest dots are past the limits.
 */
bool sheet_arrange(struct sheet *sheet, const struct artwork *art, size_t tiles, size_t pictures,
                   lcdkit_error *err);
/* The pixels of one dot, without its gaps. */
struct rect sheet_dot(const struct sheet *sheet, int32_t tile, int32_t x, int32_t y);

#endif
