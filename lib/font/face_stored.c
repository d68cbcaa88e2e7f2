/* A face whose glyphs are all in memory, at one size. */
#include <stdlib.h>
#include <string.h>

#include "font/face.h"

struct stored {
    struct font font;
    struct charmap map;
};

static uint32_t find(const struct face *face, uint32_t code)
{
    const struct stored *stored = face->state;
    return charmap_find(&stored->map, code);
}

static bool render(const struct face *face, uint32_t number, struct glyph *glyph, lcdkit_error *err)
{
    const struct stored *stored = face->state;
    const struct glyph *own = &stored->font.glyphs[number - 1];
    *glyph = (struct glyph){glyph->code, own->left, own->top, own->advance, {0}};
    return bitmap_cut(&glyph->dots, &own->dots,
                      (struct rect){0, 0, own->dots.width, own->dots.height}, err);
}

static void close_font(struct face *face)
{
    struct stored *stored = face->state;
    font_free(&stored->font);
    charmap_free(&stored->map);
    free(stored);
    free(face->icons.items);
}

bool face_open_stored(struct face *face, struct font *font, struct charmap *map, lcdkit_error *err)
{
    static const struct face_type type = {.find = find, .render = render, .close = close_font};
    struct stored *stored = allocate(1, sizeof *stored, err);
    if (!stored)
        return false;
    *stored = (struct stored){*font, *map};
    face->type = &type;
    face->state = stored;
    memcpy(face->family, font->family, sizeof face->family);
    face->sizes[face->size_count++] = max32(font_height(font), 1);
    face->ascent = font->ascent;
    face->descent = font->descent;
    face->line_height = max32(font->line_height, 1);
    face->cell_width = font->cell_width;
    face->is_monospaced = font->cell_width > 0;
    charmap_finish(&stored->map);
    *font = (struct font){0};
    *map = (struct charmap){0};
    return true;
}
