/* What the two previews share. */
#ifndef EMIT_PREVIEW_H
#define EMIT_PREVIEW_H

#include "emit/formats.h"

/* The glass to imitate for a frame, with its cell size in dots (0 if it has no gaps). */
struct look {
    struct glass glass;
    int32_t cell_width, cell_height;
};
struct look look_of(const struct artwork *art, const struct frame *frame);

#endif
