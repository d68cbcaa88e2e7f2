/* What the C for any sequence of frames has. */
#ifndef EMIT_C_FRAMES_H
#define EMIT_C_FRAMES_H

#include "emit/c_file.h"

/* 0 for a still, which has no such dimension. */
size_t frame_dimension(const struct sequence *sequence);
/* The dots as a comment, if they are few enough. */
void add_ascii_art(struct buffer *out, const struct bitmap *dots);
void add_frame_bytes(struct buffer *out, const struct sequence *sequence, const uint8_t *bytes,
                     size_t size, size_t run);
void add_delays(struct c_file *file, const struct sequence *sequence);
/* The table's count, and an index for each label. */
void add_indexes(struct c_file *file);

#endif
