/* The way from a picture file to dots: flatten, crop, fit, turn, correct, dither. */
#ifndef DOTS_PICTURE_H
#define DOTS_PICTURE_H

#include "dots/dither.h"
#include "dots/scale.h"
#include "dots/tone.h"
#include "image/read.h"

enum levels { LEVELS_AUTO, LEVELS_ON, LEVELS_OFF };
#define LEVELS_NAMES "auto|on|off"
enum { UNSET = -1, THRESHOLD_AUTO = -2 };

struct picture_options {
    struct target target;
    enum fit fit;
    struct rect crop; /* all zero for none */
    int32_t tile_width, tile_height;
    int32_t quarter_turns; /* clockwise */
    bool flip_x, flip_y;
    bool invert;
    int32_t background; /* a grey value, or UNSET */
    enum dither dither;
    int32_t threshold; /* a grey value, UNSET or THRESHOLD_AUTO */
    enum levels levels;
    double gamma;
};

struct picture_options picture_defaults(void);

struct picture_frame {
    struct bitmap dots;
    int32_t delay_ms;
    /* Until the dots are made: */
    struct raster scaled;
    struct placement placement;
    struct tones tones;
    bool reduced;
};

/* The frames of one file. Start with `options` and `notes` set, and end with picture_free(). */
struct picture {
    const struct picture_options *options;
    const struct notes *notes;
    struct picture_frame *frames;
    size_t count;
    size_t total_dots;
    bool moving;   /* more frames follow, so the dither must hold still */
    bool dithered; /* some frame is a photograph; once set, it holds for all */
    bool alpha_as_ink;
};

/* Errors and notes name the file. */
bool picture_load(struct picture *picture, const char *path, lcdkit_error *err);
/* The same for a file already in memory; nothing names it. */
bool picture_decode(struct picture *picture, const uint8_t *data, size_t size, lcdkit_error *err);
/* The two halves of that, for frames that come from elsewhere. */
bool picture_add(struct picture *picture, struct decoded *frame, lcdkit_error *err);
bool picture_finish(struct picture *picture, lcdkit_error *err);
/* Drops the frames. The picture can then take more. */
void picture_free(struct picture *picture);

#endif
