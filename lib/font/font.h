/* A set of rendered glyphs, whatever they came from. */
#ifndef FONT_FONT_H
#define FONT_FONT_H

#include "core/bitmap.h"

struct glyph {
    uint32_t code;
    int32_t left;    /* from the pen to the first column of `dots` */
    int32_t top;     /* the rows of `dots` that lie above the baseline */
    int32_t advance; /* from this pen position to the next */
    struct bitmap dots;
};

/* Where a glyph's driven dots are, from the pen and the baseline. All zero if it has none. */
struct ink {
    int32_t left, right;
    int32_t top, bottom; /* up is positive */
};
struct ink glyph_ink(const struct glyph *glyph);
/* The box around both, of which the first may be empty. */
struct ink ink_around(struct ink a, struct ink b);

/* Glyphs that were asked for by name. */
struct icons {
    struct icon {
        char label[64]; /* in capitals, for a macro */
        uint32_t code;
    } * items;
    size_t count;
};

/* What each code of an 8-bit page stands for; 0 where it stands for nothing. */
struct code_table {
    char name[32];
    uint32_t characters[256];
};

struct font {
    char family[64];
    int32_t px;
    int32_t ascent, descent; /* no ink lies outside them */
    int32_t line_height;
    int32_t cell_width; /* if not 0, every glyph is a whole cell this wide and font_height() high */
    bool is_tabular;
    bool was_fitted; /* font_fit_boxes() has changed a glyph or the spacing of lines */
    const struct code_table *page; /* if not NULL, the codes of the glyphs are those of this page */
    struct glyph *glyphs;          /* in order of code */
    size_t count;
};

static inline int32_t font_height(const struct font *font)
{
    return font->ascent + font->descent;
}

/* NULL if the font lacks `code`. */
const struct glyph *font_find(const struct font *font, uint32_t code);
/* A new bitmap, font_height() high, with the pen at column `pen`. */
bool font_draw_cell(const struct font *font, const struct glyph *glyph, int32_t width, int32_t pen,
                    struct bitmap *cell, lcdkit_error *err);
/*
 * Makes a glyph a whole cell of the font's `cell_width`. Narrow glyphs are centred among the wide
 * ones; a monospaced font stays where it was drawn.
 */
bool font_make_cell(const struct font *font, struct glyph *glyph, int32_t widest_advance,
                    lcdkit_error *err);
/* The character that a code of the font stands for. */
uint32_t font_character(const struct font *font, uint32_t code);
/*
 * The code point by which a text calls each glyph. One that is no character gets a private code.
 * Release the result with free(). NULL on failure.
 */
uint32_t *font_written_codes(const struct font *font, lcdkit_error *err);
/* Whether they have the same dots in the same place, whatever their codes are. */
bool glyphs_are_alike(const struct glyph *a, const struct glyph *b);
/* Puts the glyphs in order of code. */
void font_sort(struct font *font);
/* Makes each dot `scale` by `scale` dots. */
bool font_enlarge(struct font *font, int32_t scale, lcdkit_error *err);
void font_free(struct font *font);

#endif
