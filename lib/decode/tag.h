/* What an array of C source holds. */
#ifndef DECODE_TAG_H
#define DECODE_TAG_H

#include "decode/c_source.h"
#include "pack/pack.h"

enum holds { HOLDS_DOTS, HOLDS_CGRAM, HOLDS_CODES };

/* What an array holds. For codes, the size is in cells and `hp` is a cell's width. */
struct tag {
    int32_t holds, width, height, skip, chip, frames, rom;
    struct packing packing;
};

/* From the array's "lcdkit:" comment. */
bool tag_read(const struct c_array *array, struct tag *tag, lcdkit_error *err);
/* The bytes of one frame. */
size_t tag_frame_size(const struct tag *tag);

#endif
