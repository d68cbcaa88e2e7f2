/* A transparent sheet of coloured pixels, on which the parts of a colour glyph are put together. */
#ifndef LCDKIT_FONT_LAYER_H
#define LCDKIT_FONT_LAYER_H

#include "core/bitmap.h"

/* In FreeType's order. The colours are multiplied by alpha. */
struct layer_pixel {
    uint8_t blue, green, red, alpha;
};

/* Its y axis points up, as in a font, but its top row comes first. End with layer_free(). */
struct layer {
    struct rect area;
    struct layer_pixel *pixels;
};

/* How much of a pixel stays, in the manner of Porter and Duff. */
enum share { SHARE_NONE, SHARE_ALL, SHARE_INSIDE_OTHER, SHARE_OUTSIDE_OTHER };

bool layer_init(struct layer *layer, struct rect area, lcdkit_error *err);
void layer_free(struct layer *layer);
void layer_cover(struct layer *layer, struct layer_pixel colour);
/* Puts part of a row of `top` over the layer. Both must hold that part. */
void layer_cover_span(struct layer *layer, const struct layer *top, int32_t x, int32_t y,
                      int32_t length, uint8_t opacity);
/* Adds `other`, which has the same area. */
void layer_combine(struct layer *layer, enum share own_share, const struct layer *other,
                   enum share other_share);
/* The smallest box round all that is visible, with y from the top row. It may be empty. */
struct rect layer_content(const struct layer *layer);

#endif
