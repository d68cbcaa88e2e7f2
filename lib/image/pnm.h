/* PBM, PGM and PPM, read as the bytes arrive, so that files and live streams share one parser. */
#ifndef IMAGE_PNM_H
#define IMAGE_PNM_H

#include "image/raster.h"

/* Starts zeroed. */
struct pnm_reader {
    struct raster raster;
    bool whole; /* `raster` is a finished frame */

    enum { PNM_MAGIC, PNM_KIND, PNM_HEADER, PNM_RASTER } stage;
    int32_t kind; /* the digit after the P */
    uint32_t header[3];
    size_t fields;
    bool in_comment, in_number;
    uint32_t number;
    uint32_t samples[3];
    size_t sample_count;
    size_t pixel;
    size_t consumed;
};

/*
 * Reads until a frame is whole or the bytes run out, and moves `data` and `size` past what it
 * used. After a whole frame, call pnm_reset() to read the next.
 */
bool pnm_feed(struct pnm_reader *reader, const uint8_t **data, size_t *size, lcdkit_error *err);
/* The input has ended. That may complete a frame; it is an error in the middle of one. */
bool pnm_finish(struct pnm_reader *reader, lcdkit_error *err);
/* Frees the frame. */
void pnm_reset(struct pnm_reader *reader);

#endif
