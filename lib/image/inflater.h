/* A zlib stream that comes in pieces, and is taken in pieces. */
#ifndef IMAGE_INFLATER_H
#define IMAGE_INFLATER_H

#include "core/error.h"

struct piece {
    const uint8_t *data; /* NULL after the last */
    uint32_t size;
};

typedef struct piece next_piece_fn(void *context);

/* With `prefer_isal` it uses ISA-L if that is installed, which is over twice as quick as zlib. NULL
 * on failure. */
struct inflater *inflater_new(next_piece_fn *next, void *context, bool prefer_isal,
                              lcdkit_error *err);
/* Whether there were as many bytes. */
bool inflater_read(struct inflater *in, uint8_t *out, size_t size);
/* Whether the stream has ended, with the right checksum. */
bool inflater_ended(const struct inflater *in);
void inflater_free(struct inflater *in);

#endif
