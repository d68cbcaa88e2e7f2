/* Puts shaped glyphs on whole dots. */
#ifndef TEXT_GALLEY_H
#define TEXT_GALLEY_H

#include "text/layout.h"

/* A glyph, which borrows its dots, and where it lies from the pen of its cluster. */
struct sort {
    const struct bitmap *dots;
    int32_t x, top;
};

/* Text, ready to be laid out and drawn. Starts zeroed; end with galley_free(). */
struct galley {
    struct font font;
    struct flow *flows;
    struct measure *measures;
    struct sort *sorts;
    uint32_t *first_sort; /* of each character, and then the count */
    int32_t ascent, descent;
};

/* Shapes the job's text, renders its glyphs and measures them. */
bool galley_set(struct text_job *job, struct galley *galley, lcdkit_error *err);
void galley_free(struct galley *galley);

#endif
