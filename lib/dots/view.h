/* Part of a picture, the size that it is to have, and what kind of picture it is. */
#ifndef LCDKIT_DOTS_VIEW_H
#define LCDKIT_DOTS_VIEW_H

#include "dots/grid_fit.h"
#include "dots/kind.h"
#include "dots/scale.h"
#include "dots/tone.h"

enum kind {
    KIND_PHOTOGRAPH,
    KIND_FINISHED, /* black and white at its own size, so it is dots already */
    KIND_SHAPE,    /* one colour, drawn finely */
    KIND_LINE_ART, /* ink on paper */
    KIND_ICON,     /* drawn areas of several colours */
    KIND_SCAN,     /* ink on paper that is lit unevenly */
};

struct view {
    const struct raster *source; /* with its colour and alpha */
    const struct raster *gray;   /* the same over white */
    struct window window;
    int32_t width, height;
    struct rect pixels; /* under the window */
    bool has_cells;     /* each pixel is one cell of a pixel picture, and one dot */
    bool is_qr_code;
    bool has_own_size;      /* each pixel of the file is one dot */
    bool has_finished_part; /* as in struct decoded */
    struct grid_fit *fit;   /* shared by the frames of a file */

    /* Set by view_measure(). */
    struct tones tones;
    struct traits traits; /* all zero for pure black and white, which needs none */
    enum kind kind;
    struct ink_levels levels; /* of a shape */
    bool is_cut_out;          /* it is a shape on a clear background */
};

struct view view_of(const struct raster *source, const struct raster *gray, struct window window,
                    int32_t width, int32_t height);
void view_measure(struct view *view);
/* Whether a dot has more than one pixel. */
bool view_is_reduced(const struct view *view);
/* Of a view that has been measured. */
bool view_is_black_and_white(const struct view *view);

#endif
