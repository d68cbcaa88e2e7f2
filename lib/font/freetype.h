/* What the files that work with FreeType share. */
#ifndef FONT_FREETYPE_H
#define FONT_FREETYPE_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "font/charmap.h"
#include "font/face.h"
#include "font/layer.h"

struct freetype {
    FT_Library library;
    FT_Face face;
    FT_Face
        strikes[COUNT_OF(((struct face *)NULL)->sizes)]; /* a .fon file has a face for each size */
    struct buffer file;
    struct buffer colr; /* that table, from its first use on */
    enum hinting hinting;
    bool is_legacy;
    struct charmap legacy; /* from characters to the font's own codes, plus one */
};

static inline int32_t whole_pixels(FT_Pos fixed)
{
    return (int32_t)((fixed + (fixed < 0 ? -32 : 32)) / 64);
}

/* Chooses the map of characters, by what the font declares or else by the request. */
bool freetype_choose_charmap(struct face *face, const struct face_request *request,
                             lcdkit_error *err);
uint32_t freetype_find(const struct face *face, uint32_t code);
uint32_t freetype_find_named(const struct face *face, const char *name, struct buffer *near);
/* Opens the style, and sets the weight, that the request asks for. */
bool freetype_choose_style(struct freetype *state, const struct face_request *request,
                           lcdkit_error *err);
bool freetype_set_size(struct face *face, int32_t px, lcdkit_error *err);
bool freetype_render(const struct face *face, uint32_t number, struct glyph *glyph,
                     lcdkit_error *err);

/*
 * Draws the COLRv1 form of a glyph with an em of `px`. False if it has none, or one
 * that is damaged or past a limit. Free `picture`, which starts zeroed, in any case.
 */
bool freetype_paint(struct freetype *state, uint32_t number, int32_t px, struct layer *picture);

/* Whether a font that has colour glyphs also has letters that are plain outlines. */
bool freetype_has_plain_letters(FT_Face font);
const char *freetype_explain_blank(const struct face *face, uint32_t number);

#include FT_FREETYPE_H

/* The smallest em size at which every corner falls on the pixel grid, or 0 for a true outline. */
int32_t pixel_grid_size(FT_Face face);

#endif
