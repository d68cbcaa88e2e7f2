/* What a reader of a library's own pictures in C source is given. */
#ifndef LCDKIT_EMIT_PICTURE_READING_H
#define LCDKIT_EMIT_PICTURE_READING_H

#include "c_source/c_source.h"
#include "cells/frame.h"

struct picture_reading {
    const struct c_source *source;
    const struct c_array *array; /* the one that firmware names to draw the picture */
    struct sequence frames;      /* the result; the caller frees it, also after a failure */

    /* These go on from one picture of a file to the next. */
    bool *is_used;          /* for each array of the source: a picture keeps its bytes there */
    size_t total_dots;      /* counts towards MAX_OUTPUT_DOTS */
    const char *shape_name; /* the first picture that is light on transparent, and taken as dark */
};

struct picture_reader {
    /* Whether the array describes such pictures, even if they cannot be read. */
    bool (*recognise)(const struct c_array *array);
    bool (*read)(struct picture_reading *reading, lcdkit_error *err);
    /* For an array that has only the bytes of a picture. `height` may be 0, for all its rows. */
    bool (*read_bytes)(struct picture_reading *reading, int32_t width, int32_t height,
                       lcdkit_error *err);
};

/* The dots of a new blank frame, or NULL past the limits or if the frames differ in size. */
struct bitmap *reading_add_frame(struct picture_reading *reading, int32_t width, int32_t height,
                                 lcdkit_error *err);

#endif
