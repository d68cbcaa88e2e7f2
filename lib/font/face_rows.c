#include "font/face_rows.h"

#include <stdlib.h>

#include "pack/pack.h"

static uint32_t find(const struct face *face, uint32_t code)
{
    const struct rows_font *font = face->state;
    return charmap_find(&font->map, code);
}

static bool render(const struct face *face, uint32_t number, struct glyph *glyph, lcdkit_error *err)
{
    const struct rows_font *font = face->state;
    const struct rows_glyph *stored = &font->glyphs[number - 1];
    glyph->top = face->ascent;
    glyph->advance = stored->width;
    if (!bitmap_init(&glyph->dots, stored->width, face->line_height, err))
        return false;
    unpack(font->bytes.data + stored->offset, (struct packing){.layout = LAYOUT_ROWS_MSB},
           &glyph->dots);
    return true;
}

static void close_font(struct face *face)
{
    struct rows_font *font = face->state;
    buffer_free(&font->bytes);
    charmap_free(&font->map);
    free(font->glyphs);
    free(font);
}

struct rows_font *rows_font_begin(struct face *face, const char *family, lcdkit_error *err)
{
    static const struct face_type type = {.find = find, .render = render, .close = close_font};
    face->state = allocate(1, sizeof(struct rows_font), err);
    face->type = face->state ? &type : NULL;
    snprintf(face->family, sizeof face->family, "%s", family);
    return face->state;
}

bool rows_font_add(struct rows_font *font, size_t offset, int32_t width, lcdkit_error *err)
{
    struct rows_glyph *glyphs = list_grow(font->glyphs, font->count, sizeof *glyphs, err);
    if (!glyphs)
        return false;
    font->glyphs = glyphs;
    glyphs[font->count++] = (struct rows_glyph){offset, width};
    return true;
}

void rows_font_finish(struct face *face, int32_t height, int32_t ascent)
{
    struct rows_font *font = face->state;
    charmap_finish(&font->map);
    face->sizes[face->size_count++] = face->line_height = height;
    struct glyph capital = {0};
    lcdkit_error ignored;
    if (!ascent && find(face, 'H') && render(face, find(face, 'H'), &capital, &ignored))
        ascent = bitmap_ink(&capital.dots).y + bitmap_ink(&capital.dots).height;
    bitmap_free(&capital.dots);
    face->ascent = ascent ? ascent : height;
    face->descent = height - face->ascent;
}
