/* Tells drawn art from a photograph, by its colours and its texture. */
#ifndef DOTS_KIND_H
#define DOTS_KIND_H

#include "dots/background.h"

/* What a sample of the pixels shows. Shares are in percent. */
struct traits {
    struct background background;
    /* The share of the picture that is not background. The others are shares of that. */
    int32_t covered;
    int32_t flat; /* the same as its neighbours */
    int32_t on_edges;
    int32_t textured; /* neither smooth nor on an edge */
    int32_t coloured; /* not grey */
    /* Of what is not on an edge. */
    int32_t in_one_colour, in_three_colours, in_few_colours;
    int32_t side; /* the longer, in pixels */
    bool is_icon_shaped;
};

enum {
    PLAIN_TEXTURE_PERCENT = 10, /* plain fills have less texture, even after JPEG */
    DIAGRAM_FLAT_PERCENT = 50,  /* a picture that is made of plain fills has more flat pixels */
};

struct traits traits_of(const struct raster *raster, struct rect area);
/* Whether it is an icon, a logo or a diagram. */
bool is_art(struct traits traits);
/* Whether a picture that was read coarsely, and without its colours, may be such. */
bool may_be_art(struct traits traits);

#endif
