/* The parts of a picture that become frames: the cropped whole, or the tiles of a sheet. */
#ifndef DOTS_TILES_H
#define DOTS_TILES_H

#include "dots/plan.h"
#include "image/sink.h"

struct tiles {
    struct rect first;
    int32_t across, down, gap;
};

/* Unchecked, and without any gap around the sheet. */
struct rect first_tile(const struct picture_options *options, int32_t width, int32_t height);
bool tiles_of(const struct picture_options *options, int32_t width, int32_t height,
              struct tiles *tiles, lcdkit_error *err);
/* In reading order. */
struct rect tile_at(struct tiles tiles, int32_t index);
/* Widens `content`, which counts from a tile's corner, by what each tile has inside its margins. */
void tiles_add_content(struct tiles tiles, const struct decoded *frame, struct rect *content);

#endif
