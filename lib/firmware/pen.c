#include "firmware/pen.h"

LCDKIT_FUNCTION uint8_t lcdkit_peek(const lcdkit_pen *pen)
{
    const uint8_t *byte = (const uint8_t *)pen->text;
    return pen->is_in_ram ? *byte : LCDKIT_READ_BYTE(byte);
}

/* False if the UTF-8 is broken. */
static bool lcdkit_next_character(lcdkit_pen *pen, uint8_t first)
{
    pen->text++;
    pen->plane = 0;
    pen->code = first;
    if (first < 0xC0)
        return first < 0x80;
    /* Each further 1 at the top of the first byte stands for one more byte. */
    pen->code = (uint8_t)(first & (first < 0xE0 ? 0x1F : 0x0F));
    for (uint8_t marks = first; marks & 0x40; marks = (uint8_t)(marks << 1), pen->text++) {
        const uint8_t bits = lcdkit_peek(pen) ^ 0x80;
        if (bits > 0x3F)
            return false;
        pen->plane = (uint8_t)((uint8_t)(pen->code >> 8) >> 2);
        pen->code = (uint16_t)(pen->code * 64 + bits);
    }
    return true;
}

/* One byte of a number in flash, counted from the lowest. The compiler works out the byte order. */
static uint8_t lcdkit_byte_of(const uint32_t *number, uint8_t index)
{
    const uint16_t one = 1;
    return LCDKIT_READ_BYTE((const uint8_t *)number + (*(const uint8_t *)&one ? index : 3 - index));
}

/* Whether a range begins after the pen's character. This is the innermost step of all text. */
static bool lcdkit_is_after(const lcdkit_pen *pen, const lcdkit_font_range *range)
{
    uint8_t first = lcdkit_byte_of(&range->first, 2), own = pen->plane;
    if (first == own) {
        first = lcdkit_byte_of(&range->first, 1);
        own = (uint8_t)(pen->code >> 8);
    }
    if (first == own) {
        first = lcdkit_byte_of(&range->first, 0);
        own = (uint8_t)pen->code;
    }
    return first > own;
}

/* A binary search, since a font may have thousands of ranges. */
static LCDKIT_APART bool lcdkit_find_glyph(lcdkit_pen *pen)
{
    const lcdkit_font_range *found = pen->font->ranges;
    for (uint16_t count = pen->font->range_count; count > 1;) {
        const uint16_t half = count / 2;
        if (!lcdkit_is_after(pen, found + half))
            found += half;
        count = (uint16_t)(count - half);
    }
    lcdkit_font_range range;
    lcdkit_read(&range, found, sizeof range);
    const uint16_t index = (uint16_t)(pen->code - (uint16_t)range.first);
    if ((uint8_t)(range.first >> 16) != pen->plane || index >= range.count)
        return false;
    lcdkit_read(&pen->glyph, pen->font->glyphs + range.glyph + index, sizeof pen->glyph);
    pen->dots = pen->font->bitmap + (size_t)range.offset + pen->glyph.offset;
    return true;
}

LCDKIT_FUNCTION bool lcdkit_next_glyph(lcdkit_pen *pen)
{
    const uint8_t first = lcdkit_peek(pen);
    if (first == '\0' || first == '\n')
        return false;
    pen->glyph.width = pen->glyph.advance = 0;
    if (!lcdkit_next_character(pen, first) || !lcdkit_find_glyph(pen)) {
        pen->plane = 0;
        pen->code = '?';
        lcdkit_find_glyph(pen);
    }
    return true;
}

LCDKIT_FUNCTION void lcdkit_pass_glyph(lcdkit_pen *pen, lcd_canvas *canvas)
{
    const int16_t x = pen->x;
    if (x < LCDKIT_FARTHEST)
        pen->x = (int16_t)(x + pen->glyph.advance);
    if (canvas && pen->glyph.width) {
        canvas->x.at = (int16_t)(x + pen->glyph.left);
        canvas->x.size = pen->glyph.width;
        lcdkit_paint_packed(canvas, pen->dots);
    }
}

LCDKIT_FUNCTION bool lcdkit_next_line(lcdkit_pen *pen)
{
    for (uint8_t byte; (byte = lcdkit_peek(pen)) != '\0';) {
        pen->text++;
        if (byte == '\n')
            return true;
    }
    return false;
}
