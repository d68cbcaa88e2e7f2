#include "lcd_font.h"

#include <stddef.h>

#include "lcd_bus.h"

/* As in every generated font; lcdkit-formats(7) defines them. */
struct range {
    uint32_t first, offset;
    uint16_t glyph, count;
};

struct entry {
    uint16_t offset;
    uint8_t width;
    int8_t left;
    uint8_t advance;
};

static void read_item(void *item, const void *table, size_t index, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)item)[i] = lcd_flash_byte((const uint8_t *)table + index * size + i);
}

static uint32_t next_code_point(const char **text)
{
    const uint8_t first = (uint8_t) * (*text)++;
    uint32_t code = first & (first < 0x80   ? 0x7FU
                             : first < 0xE0 ? 0x1FU
                             : first < 0xF0 ? 0x0FU
                                            : 0x07U);
    while (first >= 0x80 && (**text & 0xC0) == 0x80)
        code = code << 6 | (uint32_t)(*(*text)++ & 0x3F);
    return code;
}

static bool find_glyph(const struct lcd_font *font, uint32_t code, struct lcd_glyph *glyph)
{
    for (uint16_t i = 0; i < font->range_count; i++) {
        struct range range;
        read_item(&range, font->ranges, i, sizeof range);
        if (code - range.first >= range.count)
            continue;
        struct entry entry;
        read_item(&entry, font->glyphs, (size_t)(range.glyph + code - range.first), sizeof entry);
        glyph->dots = font->bitmap + range.offset + entry.offset;
        glyph->width = entry.width;
        glyph->left = entry.left;
        glyph->advance = entry.advance;
        return true;
    }
    return false;
}

bool lcd_font_next(const struct lcd_font *font, const char **text, struct lcd_glyph *glyph)
{
    while (**text)
        if (find_glyph(font, next_code_point(text), glyph))
            return true;
    return false;
}
