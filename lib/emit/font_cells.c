/* Fonts as equal cells with no index: raw bytes, and the LC7981's external character ROM. */
#include "emit/font_fields.h"

enum { ROM_CODES = 256 };

/* The narrowest cell that holds every glyph with the pen at one column, `x`. */
static struct rect common_cell(const struct font *font, bool with_advances)
{
    int32_t left = 0, right = max32(font->cell_width, 1);
    for (size_t i = 0; i < font->count && !font->cell_width; i++) {
        const struct ink ink = glyph_ink(&font->glyphs[i]);
        left = min32(left, ink.left);
        right = max32(right, max32(ink.right, with_advances ? font->glyphs[i].advance : 0));
    }
    return (struct rect){-left, 0, right - left, font_height(font)};
}

bool font_cell_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    const struct font *font = &art->font;
    const struct rect cell = common_cell(font, true);
    if (!font->cell_width)
        note(art->notes,
             "raw bytes have no index, so each glyph takes a cell of %dx%d; --cell sets that",
             cell.width, cell.height);
    for (size_t i = 0; i < font->count; i++) {
        struct bitmap dots;
        if (!font_draw_cell(font, &font->glyphs[i], cell.width, cell.x, &dots, err))
            return false;
        pack(&dots, art->packing, out);
        bitmap_free(&dots);
    }
    return true;
}

static bool check_rom_cell(const struct font *font, struct rect cell, int32_t hp, lcdkit_error *err)
{
    if (cell.width <= hp && cell.height <= EXTERNAL_ROM_ROWS)
        return true;
    struct character_list clipped = {0};
    for (size_t i = 0; i < font->count; i++) {
        const struct ink ink = glyph_ink(&font->glyphs[i]);
        if (ink.right > ink.left &&
            (cell.x + ink.right > hp || font->ascent - ink.bottom > EXTERNAL_ROM_ROWS))
            character_list_add(&clipped, font->glyphs[i].code, "");
    }
    return clipped.count == 0 ||
           fail(err,
                "the font needs a cell of %dx%d, and the character ROM's %dx%d would clip %s; give "
                "--cell %dx%d and no other size, so that the font is sized to fit",
                cell.width, cell.height, hp, EXTERNAL_ROM_ROWS, clipped.text, hp,
                EXTERNAL_ROM_ROWS);
}

bool font_rom_bytes(const struct artwork *art, struct buffer *out, lcdkit_error *err)
{
    const struct font *font = &art->font;
    const struct rect cell = common_cell(font, false);
    struct byte_codes codes;
    if (!check_rom_cell(font, cell, art->panel->hp, err) ||
        !byte_codes_assign(art, art->notes, &codes, err))
        return false;
    struct bitmap rom;
    if (!bitmap_init(&rom, 8, ROM_CODES * EXTERNAL_ROM_ROWS, err))
        return false;
    for (int32_t code = 0; code < ROM_CODES; code++) {
        const struct glyph *glyph = codes.glyphs[code];
        if (glyph)
            bitmap_draw(&rom, &glyph->dots, cell.x + glyph->left,
                        code * EXTERNAL_ROM_ROWS + font->ascent - glyph->top);
    }
    pack(&rom, (struct packing){.layout = LAYOUT_ROWS_LSB}, out);
    bitmap_free(&rom);
    return true;
}
