/* Frames as runs of bytes that differ from the frame before. lcdkit-formats(7) defines it. */
#ifndef PACK_COMPRESS_H
#define PACK_COMPRESS_H

#include "core/buffer.h"

/* So that an offset and a step add up within 16 bits. */
enum { LARGEST_COMPRESSED_FRAME = 65280 };

/* Appends one frame of `size` bytes, in lines of `line` bytes. `before` is NULL for the first. */
bool compress_frame(const uint8_t *frame, const uint8_t *before, size_t size, size_t line,
                    struct buffer *out, lcdkit_error *err);
/* Applies the frame that begins at `*at`, and moves past it. False if it is damaged. */
bool decompress_frame(const struct buffer *in, size_t *at, uint8_t *frame, size_t size);

#endif
