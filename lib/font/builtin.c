#include "font/builtin.h"

#include <stdlib.h>

#include "font/face.h"

static int compare_code(const void *key, const void *item)
{
    const uint32_t code = *(const uint32_t *)key,
                   other = ((const struct builtin_glyph *)item)->code;
    return (code > other) - (code < other);
}

const struct builtin_glyph *builtin_find(uint32_t code)
{
    return bsearch(&code, builtin_glyphs, builtin_glyph_count, sizeof *builtin_glyphs,
                   compare_code);
}

static uint32_t find(const struct face *face, uint32_t code)
{
    (void)face;
    const struct builtin_glyph *glyph = builtin_find(code);
    return glyph ? (uint32_t)(glyph - builtin_glyphs) + 1 : 0;
}

static bool render(const struct face *face, uint32_t number, struct glyph *glyph, lcdkit_error *err)
{
    const uint8_t *rows = builtin_glyphs[number - 1].rows;
    glyph->top = face->ascent;
    glyph->advance = BUILTIN_ADVANCE;
    if (!bitmap_init(&glyph->dots, BUILTIN_WIDTH, BUILTIN_HEIGHT, err))
        return false;
    for (int32_t y = 0; y < BUILTIN_HEIGHT; y++)
        for (int32_t x = 0; x < BUILTIN_WIDTH; x++)
            bitmap_set(&glyph->dots, x, y, rows[y] >> (BUILTIN_WIDTH - 1 - x) & 1);
    return true;
}

void face_open_builtin(struct face *face)
{
    static const struct face_type type = {.find = find, .render = render};
    *face = (struct face){
        .type = &type,
        .label = "the built-in font",
        .family = "Lcdkit",
        .sizes = {BUILTIN_HEIGHT},
        .size_count = 1,
        .is_monospaced = true,
        .ascent = BUILTIN_ASCENT,
        .descent = BUILTIN_HEIGHT - BUILTIN_ASCENT,
        .line_height = BUILTIN_HEIGHT,
    };
}
