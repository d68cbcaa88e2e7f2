#include "font/glyph_box.h"

#include "core/parse.h"

enum { TILE_DOTS = 8 };

struct glyph glyph_in_box(const struct glyph *glyph, enum glyph_box box)
{
    const struct ink ink = glyph_ink(glyph);
    const int32_t shift = max32(-ink.left, 0);
    struct glyph moved = *glyph;
    moved.left += shift;
    /* The gap after it stays as the designer made it. */
    moved.advance += shift;
    if (box == BOX_IN_ADVANCE)
        moved.advance = max32(moved.advance, max32(ink.right + shift, 1));
    return moved;
}

static void move_glyph(struct font *font, struct glyph *glyph, int32_t left, int32_t advance)
{
    font->was_fitted |= left != glyph->left || advance != glyph->advance;
    glyph->left = left;
    glyph->advance = advance;
}

static bool fit_tiles(struct font *font, lcdkit_error *err)
{
    int32_t widest_ink = max32(font->cell_width, 1), widest_advance = 0;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        widest_ink = max32(widest_ink, glyph_ink(glyph).right - glyph_ink(glyph).left);
        widest_advance = max32(widest_advance, glyph->advance);
    }
    font->was_fitted = true;
    font->cell_width = divide_up(widest_ink, TILE_DOTS) * TILE_DOTS;
    font->line_height = divide_up(font_height(font), TILE_DOTS) * TILE_DOTS;
    font->descent = font->line_height - font->ascent;
    for (size_t i = 0; i < font->count; i++)
        if (!font_make_cell(font, &font->glyphs[i], widest_advance, err))
            return false;
    return true;
}

static bool is_tabular_digit(const struct font *font, const struct glyph *glyph)
{
    return font->is_tabular && is_digit((int)glyph->code);
}

/* A tabular digit gives up its left bearing before it becomes wider. */
static int32_t width_before_gap(const struct font *font, const struct glyph *glyph)
{
    const struct ink ink = glyph_ink(glyph);
    const int32_t left = is_tabular_digit(font, glyph) ? ink.left : min32(ink.left, 0);
    return max32(max32(glyph->advance - 1, 1), ink.right - left);
}

static void fit_before_gaps(struct font *font)
{
    int32_t digit_width = 0;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++)
        if (is_tabular_digit(font, glyph))
            digit_width = max32(digit_width, width_before_gap(font, glyph));
    for (struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        const struct ink ink = glyph_ink(glyph);
        const int32_t width =
            is_tabular_digit(font, glyph) ? digit_width : width_before_gap(font, glyph);
        move_glyph(font, glyph, glyph->left + clamp32(0, -ink.left, width - ink.right), width + 1);
    }
}

bool font_fit_boxes(struct font *font, enum glyph_box box, lcdkit_error *err)
{
    if (box == BOX_ANYWHERE || (box == BOX_BEFORE_GAP && font->cell_width))
        return true;
    if (box == BOX_BEFORE_GAP) {
        fit_before_gaps(font);
        return true;
    }
    if (box == BOX_TILES)
        return fit_tiles(font, err);
    /* These formats have no spacing of lines but the height of the glyphs. */
    font->was_fitted = font->line_height != font_height(font);
    font->line_height = font_height(font);
    for (struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        const struct glyph moved = glyph_in_box(glyph, box);
        move_glyph(font, glyph, moved.left, moved.advance);
    }
    return true;
}
