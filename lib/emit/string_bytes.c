#include "emit/string_bytes.h"

enum { ZERO_WIDTH_SPACE = 0x200B };

uint32_t *string_glyph_codes(const struct artwork *art, lcdkit_error *err)
{
    /* No note lists the codes that were moved, since the strings are written in them. */
    const struct notes silent = {0};
    return art->target->glyph_codes(art, &silent, err);
}

void string_bytes(const struct artwork *art, const struct phrase *phrase,
                  const uint32_t *glyph_codes, struct buffer *out)
{
    const struct font *font = &art->font;
    const struct codes *text = &phrase->shown;
    if (font->count == 0) {
        buffer_add(out, phrase->codes.data, phrase->codes.size);
        return;
    }
    for (size_t i = 0; i < text->count; i++) {
        if (phrase_spell(phrase, text->items[i], out))
            continue;
        /* A zero width space keeps the row, and needs no glyph. */
        if (target_can(art->target, SKIPS_EMPTY_ROWS) && text->items[i] == '\n' &&
            (i == 0 || text->items[i - 1] == '\n'))
            utf8_add(out, ZERO_WIDTH_SPACE);
        const struct glyph *glyph = font_find(font, text->items[i]);
        const uint32_t code = glyph ? glyph_codes[glyph - font->glyphs] : text->items[i];
        if (target_can(art->target, READS_UTF8))
            utf8_add(out, code);
        else
            buffer_byte(out, (uint8_t)code);
    }
}
