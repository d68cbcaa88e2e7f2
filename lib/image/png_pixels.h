/* The pixels of a PNG file, or of one frame of an animated one. */
#ifndef IMAGE_PNG_PIXELS_H
#define IMAGE_PNG_PIXELS_H

#include "image/png_chunks.h"
#include "image/raster.h"

struct png_picture {
    const struct png_chunks *chunks;
    struct chunk first; /* of its run of IDAT or fdAT chunks */
    int32_t width, height;
    bool wants_colour;
};

/* Inflates exactly as much as the size declares, and checks the checksum. */
bool png_read_pixels(const struct png_picture *picture, struct raster *raster, lcdkit_error *err);

#endif
