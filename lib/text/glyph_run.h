/* Puts shaped glyphs on whole dots. */
#ifndef TEXT_GLYPH_RUN_H
#define TEXT_GLYPH_RUN_H

#include "text/layout.h"

/* A glyph, which borrows its dots, and where it lies from the pen of its cluster. */
struct placed_glyph {
    const struct bitmap *dots;
    int32_t x, top;
};

/* Text, ready to be laid out and drawn. Starts zeroed; end with glyph_run_free(). */
struct glyph_run {
    struct font font;
    struct flow *flows;
    struct measure *measures;
    struct placed_glyph *glyphs;
    uint32_t *first_glyph; /* of each character, and then the count */
    int32_t ascent, descent;
};

/* Shapes the job's text, renders its glyphs and measures them. */
bool glyph_run_make(struct text_job *job, struct glyph_run *run, lcdkit_error *err);
void glyph_run_free(struct glyph_run *run);

#endif
