/* Chooses the glyphs for text, before the size is known. */
#ifndef TEXT_SHAPE_H
#define TEXT_SHAPE_H

#include "text/flow.h"
#include "text/text.h"

/* A glyph. The glyphs of one cluster of characters stand together, from left to right. */
struct cluster_glyph {
    uint32_t owner;          /* the first character of its cluster */
    uint32_t code;           /* of a character, a user's glyph, or from FIRST_SHAPED_CODE */
    const struct face *face; /* in whose units the lengths are; NULL if there are none */
    bool is_mark;
    /* From where its own advance would put it. A mark's `before` counts from the pen after its
     * base. */
    int32_t before, after, rise;
    int32_t advance; /* the font's own, unhinted */
};

/* Starts zeroed. Release `items` with free(). */
struct cluster_glyphs {
    struct cluster_glyph *items;
    size_t count;
};

/* Loads what the typeface's fonts need for shaping. */
bool shape_start(const struct typeface *typeface, lcdkit_error *err);
/* A shapes_fn, for a typeface that has been started. */
bool typeface_shapes(const void *typeface, uint32_t code);
/* In the order of the text. Characters that share a glyph are marked as continuing. */
bool shape_text(const struct text_job *job, struct flow *flows, struct cluster_glyphs *shaped,
                lcdkit_error *err);

#endif
