#include "font/font.h"

#include <stdlib.h>

struct ink glyph_ink(const struct glyph *glyph)
{
    const struct rect box = bitmap_ink(&glyph->dots);
    if (box.width == 0)
        return (struct ink){0};
    return (struct ink){glyph->left + box.x, glyph->left + box.x + box.width, glyph->top - box.y,
                        glyph->top - box.y - box.height};
}

struct ink ink_around(struct ink a, struct ink b)
{
    if (a.right == a.left)
        return b;
    return (struct ink){min32(a.left, b.left), max32(a.right, b.right), max32(a.top, b.top),
                        min32(a.bottom, b.bottom)};
}

static int compare_code(const void *key, const void *item)
{
    const uint32_t code = *(const uint32_t *)key, other = ((const struct glyph *)item)->code;
    return (code > other) - (code < other);
}

const struct glyph *font_find(const struct font *font, uint32_t code)
{
    return font->count
               ? bsearch(&code, font->glyphs, font->count, sizeof *font->glyphs, compare_code)
               : NULL;
}

bool font_draw_cell(const struct font *font, const struct glyph *glyph, int32_t width, int32_t pen,
                    struct bitmap *cell, lcdkit_error *err)
{
    const struct rect area = {-pen - glyph->left, glyph->top - font->ascent, width,
                              font_height(font)};
    return bitmap_cut(cell, &glyph->dots, area, err);
}

void font_free(struct font *font)
{
    for (size_t i = 0; i < font->count; i++)
        bitmap_free(&font->glyphs[i].dots);
    free(font->glyphs);
    *font = (struct font){0};
}
