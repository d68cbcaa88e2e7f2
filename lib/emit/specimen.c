#include "emit/formats.h"

bool draw_specimen(const struct font *font, struct bitmap *sheet, lcdkit_error *err)
{
    enum { GAP = 2, NARROW_SHEET = 16 };
    int32_t left = 0, right = 1;
    for (size_t i = 0; i < font->count; i++) {
        const struct ink ink = glyph_ink(&font->glyphs[i]);
        left = min32(left, ink.left);
        right = max32(right, ink.right);
    }
    const int32_t count = (int32_t)font->count, width = right - left + GAP,
                  height = font_height(font) + GAP;
    int32_t across = clamp32(count, 1, NARROW_SHEET);
    while (across * width < divide_up(count, across) * height && across < count)
        across *= 2;
    if (!bitmap_init(sheet, across * width, divide_up(count, across) * height, err))
        return false;
    for (int32_t i = 0; i < count; i++) {
        const struct glyph *glyph = &font->glyphs[i];
        bitmap_draw(sheet, &glyph->dots, i % across * width + GAP / 2 - left + glyph->left,
                    i / across * height + GAP / 2 + font->ascent - glyph->top);
    }
    return true;
}
