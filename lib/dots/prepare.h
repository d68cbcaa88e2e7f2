/* One frame on its way to dots: scaled, and if it is art, already drawn. */
#ifndef DOTS_PREPARE_H
#define DOTS_PREPARE_H

#include "dots/grid_fit.h"
#include "dots/loss.h"
#include "dots/plan.h"
#include "dots/tone.h"

/* A region of a decoded frame. */
struct source_region {
    const struct raster *source; /* with its colour and alpha */
    const struct raster *gray;   /* the same over white */
    struct raster opacity;       /* see opacity_of(); from before --background */
    struct rect region;          /* in pixels of the file */
    double across, down;         /* the pixels of `source` to one of those */
    bool is_drawn;               /* from outlines, so it has no pixels of its own to keep */
    bool has_finished_part;      /* as in struct decoded */
    bool is_coarse;              /* it lacks colour or detail that the file has */
    struct grid_fit *fit;        /* shared by the frames */
};

/* End with prepared_free(). */
struct prepared {
    struct placement placement;
    struct raster scaled; /* grey and turned, without margins */
    struct raster drawn;  /* black and white, with its margins; no pixels if it is to be dithered */
    struct raster mask;   /* with --mask: white where it is opaque, with its margins */
    bool is_own_mask;     /* the drawn dots are all that is opaque, and fitting has moved them */
    bool is_photograph;
    bool wants_closer_look; /* it is coarse, and may be art */
    bool hides_white;       /* it is finished art, and a white part borders on transparency */
    bool wastes_room;       /* on margins of its own */
    enum lost lost;
    int32_t columns, rows; /* of its enlarged dots; those of the frame before are tried first */
};

/* With `only_scale`, nothing is drawn. */
bool prepare_frame(const struct picture_options *options, const struct source_region *part,
                   bool only_scale, struct prepared *prepared, lcdkit_error *err);
/* Gives a frame that was only scaled the drawing of one that looks the same. */
bool prepared_copy_drawing(struct prepared *copy, const struct prepared *source, lcdkit_error *err);
void prepared_free(struct prepared *prepared);

#endif
