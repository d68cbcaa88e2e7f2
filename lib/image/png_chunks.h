/* The chunks of a PNG file, found and checked. */
#ifndef IMAGE_PNG_CHUNKS_H
#define IMAGE_PNG_CHUNKS_H

#include "core/error.h"

enum { SIGNATURE_SIZE = 8, IHDR_SIZE = 13, CHECKSUM_SIZE = 4 };
/* The bits of the colour type. */
enum { PNG_PALETTE = 1, PNG_COLOUR = 2, PNG_ALPHA = 4 };
/* Where the fields of IHDR are. */
enum {
    IHDR_WIDTH = 0,
    IHDR_HEIGHT = 4,
    IHDR_DEPTH = 8,
    IHDR_TYPE = 9,
    IHDR_METHODS = 10,
    IHDR_INTERLACE = 12
};

/* `type` is NULL for one that the file lacks. */
struct chunk {
    const uint8_t *type, *data;
    uint32_t size;
};

/* The first of each kind. Starts zeroed. */
struct png_chunks {
    struct chunk header, palette, transparency, exif, animation, pixels;
};

/* Checks every CRC, the limits, and that the file is whole up to IEND. */
bool png_find_chunks(struct png_chunks *png, const uint8_t *data, size_t size, lcdkit_error *err);
/* In a file that has passed that, the chunk after any but IEND. */
struct chunk chunk_after(struct chunk chunk);
bool is_chunk(struct chunk chunk, const char *type);

#endif
