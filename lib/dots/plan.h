/* What is asked of a picture, and where that puts it. */
#ifndef DOTS_PLAN_H
#define DOTS_PLAN_H

#include "dots/dither.h"
#include "dots/scale.h"

enum levels { LEVELS_AUTO, LEVELS_ON, LEVELS_OFF };
#define LEVELS_NAMES "auto|on|off"
enum { UNSET = -1, THRESHOLD_AUTO = -2 };

/* What happens when the dots leave out something that was plain to see. */
enum on_loss { LOSS_IS_NOTED, LOSS_FAILS, LOSS_IS_IGNORED };

struct picture_options {
    struct viewport viewport;
    enum fit fit;
    struct rect crop; /* all zero for none */
    int32_t tile_width, tile_height, tile_gap;
    bool trim;
    int32_t quarter_turns; /* clockwise */
    bool flip_x, flip_y;
    bool invert;
    bool wants_mask;
    int32_t background; /* a grey value, or UNSET */
    enum dither dither;
    int32_t threshold; /* a grey value, UNSET or THRESHOLD_AUTO */
    enum levels levels;
    double gamma;
    enum on_loss on_loss;
    bool wants_frames; /* as in struct frame_sink */
};

struct picture_options picture_defaults(void);

/* Whether the method is ours to choose. */
static inline bool is_automatic(const struct picture_options *options)
{
    return options->dither == DITHER_AUTO && options->threshold == UNSET;
}

/* The value under which a pixel of this picture is a dot, or with a dither, darker than middle
 * grey. */
uint8_t threshold_of(const struct picture_options *options, const struct raster *gray);
struct orientation orientation_of(const struct picture_options *options);

/* How a region of the source is resampled, before it is turned. */
struct plan {
    struct placement placement;
    struct window window;
    int32_t width, height;
};

struct plan plan_region(const struct picture_options *options, struct rect region);

#endif
