#include "font/font.h"
#include "core/bounds.h"

#include <stdlib.h>
#include <string.h>

#include "core/unicode.h"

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

static bool enlarge_glyph(struct glyph *glyph, int32_t scale, lcdkit_error *err)
{
    struct bitmap large;
    if (!bitmap_init(&large, glyph->dots.width * scale, glyph->dots.height * scale, err))
        return false;
    for (int32_t y = 0; y < large.height; y++)
        for (int32_t x = 0; x < large.width; x++)
            bitmap_set(&large, x, y, bitmap_get(&glyph->dots, x / scale, y / scale));
    bitmap_free(&glyph->dots);
    *glyph = (struct glyph){glyph->code, glyph->left * scale, glyph->top * scale,
                            glyph->advance * scale, large};
    return true;
}

bool font_enlarge(struct font *font, int32_t scale, lcdkit_error *err)
{
    const int32_t px = font->px * scale;
    if (px > MAX_FONT_PX || (uint64_t)font->count * area_of(px, px) > MAX_OUTPUT_DOTS)
        return fail(err,
                    "%zu glyphs at %d px are past the limit of %d px, or of %d million dots; give "
                    "a smaller --scale",
                    font->count, px, MAX_FONT_PX, MAX_OUTPUT_DOTS / 1000000);
    for (size_t i = 0; i < font->count; i++)
        if (!enlarge_glyph(&font->glyphs[i], scale, err))
            return false;
    font->px = px;
    font->ascent *= scale;
    font->descent *= scale;
    font->line_height *= scale;
    font->cell_width *= scale;
    return true;
}

uint32_t font_character(const struct font *font, uint32_t code)
{
    return font->page && code < COUNT_OF(font->page->characters) && font->page->characters[code]
               ? font->page->characters[code]
               : code;
}

void font_sort(struct font *font)
{
    /* A glyph begins with its code. */
    if (font->count)
        qsort(font->glyphs, font->count, sizeof *font->glyphs, compare_code);
}

bool font_make_cell(const struct font *font, struct glyph *glyph, int32_t widest_advance,
                    lcdkit_error *err)
{
    const struct ink ink = glyph_ink(glyph);
    const int32_t centred = (min32(font->cell_width, widest_advance) - glyph->advance) / 2;
    struct bitmap cell;
    if (!font_draw_cell(font, glyph, font->cell_width,
                        clamp32(centred, -ink.left, font->cell_width - ink.right), &cell, err))
        return false;
    bitmap_free(&glyph->dots);
    *glyph = (struct glyph){glyph->code, 0, font->ascent, font->cell_width, cell};
    return true;
}

bool glyphs_are_alike(const struct glyph *a, const struct glyph *b)
{
    const size_t size = area_of(a->dots.width, a->dots.height);
    return a->left == b->left && a->top == b->top && a->advance == b->advance &&
           a->dots.width == b->dots.width && a->dots.height == b->dots.height &&
           (size == 0 || memcmp(a->dots.dots, b->dots.dots, size) == 0);
}

uint32_t *font_written_codes(const struct font *font, lcdkit_error *err)
{
    enum { FIRST_PRIVATE_CODE = 0xE000 };
    uint32_t *codes = allocate(font->count, sizeof *codes, err), next = FIRST_PRIVATE_CODE;
    for (size_t i = 0; codes && i < font->count; i++) {
        codes[i] = font->glyphs[i].code <= LAST_CODE_POINT ? font->glyphs[i].code : next;
        next = codes[i] < next ? next : codes[i] + 1;
    }
    return codes;
}
