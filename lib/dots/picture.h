/* The way from a picture file to dots: flatten, crop, fit, turn, correct, dither. */
#ifndef DOTS_PICTURE_H
#define DOTS_PICTURE_H

#include "dots/prepare.h"
#include "image/read.h"

struct picture_frame {
    struct bitmap dots;
    struct bitmap mask; /* empty without --mask */
    int32_t delay_ms;
    struct prepared prepared; /* its pixels go when the dots are made */
};

/* The frames of one file. Start with `options` and `notes` set, and end with picture_free(). */
struct picture {
    const struct picture_options *options;
    const struct notes *notes;
    struct picture_frame *frames;
    size_t count;
    size_t total_dots;
    bool moving;                 /* more frames follow, so the dither must hold still */
    bool dithered;               /* some frame is a photograph; once set, it holds for all */
    bool has_shades, has_levels; /* some frame was dithered; or at least made from its greys */
    bool alpha_as_ink;
    bool looks_closely;    /* large files too are read with their colour and detail */
    struct grid_fit fit;   /* of the first frame that is a shape; it outlasts picture_free() */
    size_t undrawn_pixels; /* that have changed since a frame was last drawn */
    struct rect content;   /* with --trim: what any frame uses of a tile; all zero if not known */
};

/* Hands all the frames of a picture to a sink. It may be asked to do so several times. */
struct frame_source {
    bool (*read)(void *context, const struct frame_sink *sink, lcdkit_error *err);
    void *context;
};

/* Errors and notes name the file. */
bool picture_load(struct picture *picture, const char *path, lcdkit_error *err);
/* The same for a file already in memory; nothing names it. */
bool picture_decode(struct picture *picture, const uint8_t *data, size_t size, lcdkit_error *err);
/* The same for frames from any source. */
bool picture_read(struct picture *picture, struct frame_source source, lcdkit_error *err);
/* The two halves of that, for frames that come from elsewhere. */
bool picture_add(struct picture *picture, const struct decoded *frame, lcdkit_error *err);
bool picture_finish(struct picture *picture, lcdkit_error *err);
/* Whether the default style has taken it for a photo. --invert then leaves its margins blank. */
bool picture_is_auto_photo(const struct picture *picture);
/* Drops the frames. The picture can then take more. */
void picture_free(struct picture *picture);

#endif
