#include "font/glyph_box.h"

enum { TILE_DOTS = 8 };

struct glyph glyph_in_box(const struct glyph *glyph, enum glyph_box box)
{
    const struct ink ink = glyph_ink(glyph);
    const int32_t shift = box == BOX_ANYWHERE ? 0 : max32(-ink.left, 0);
    struct glyph moved = *glyph;
    moved.left += shift;
    /* The gap after it stays as the designer made it. */
    moved.advance += shift;
    if (box == BOX_IN_ADVANCE)
        moved.advance = max32(moved.advance, max32(ink.right + shift, 1));
    return moved;
}

static bool fit_tiles(struct font *font, lcdkit_error *err)
{
    int32_t widest_ink = max32(font->cell_width, 1), widest_advance = 0;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        widest_ink = max32(widest_ink, glyph_ink(glyph).right - glyph_ink(glyph).left);
        widest_advance = max32(widest_advance, glyph->advance);
    }
    font->cell_width = divide_up(widest_ink, TILE_DOTS) * TILE_DOTS;
    font->line_height = divide_up(font_height(font), TILE_DOTS) * TILE_DOTS;
    font->descent = font->line_height - font->ascent;
    for (size_t i = 0; i < font->count; i++)
        if (!font_make_cell(font, &font->glyphs[i], widest_advance, err))
            return false;
    return true;
}

bool font_fit_boxes(struct font *font, enum glyph_box box, lcdkit_error *err)
{
    if (box == BOX_TILES)
        return fit_tiles(font, err);
    /* These formats have no spacing of lines but the height of the glyphs. */
    font->line_height = box == BOX_ANYWHERE ? font->line_height : font_height(font);
    for (size_t i = 0; box != BOX_ANYWHERE && i < font->count; i++)
        font->glyphs[i] = glyph_in_box(&font->glyphs[i], box);
    return true;
}
