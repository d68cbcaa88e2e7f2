#include "emit/font_reading.h"

#include "core/bounds.h"

struct glyph *reading_add_glyph(struct font_reading *reading, uint32_t code, int32_t width,
                                int32_t height, lcdkit_error *err)
{
    struct font *font = &reading->font;
    const bool has_size = min32(width, height) >= 0 && max32(width, height) <= MAX_FONT_PX;
    reading->total_dots += has_size ? area_of(width, height) : 0;
    if (!has_size || font->count == MAX_GLYPHS || reading->total_dots > MAX_OUTPUT_DOTS) {
        error_set(
            err, LCDKIT_ERROR_DATA,
            "%s is past the limit of %d glyphs, of %d dots a side, or of %d million dots in all",
            reading->array->name, MAX_GLYPHS, MAX_FONT_PX, MAX_OUTPUT_DOTS / 1000000);
        return NULL;
    }
    struct glyph *glyphs = list_grow(font->glyphs, font->count, sizeof *glyphs, err);
    if (!glyphs)
        return NULL;
    font->glyphs = glyphs;
    struct glyph *glyph = &glyphs[font->count++];
    *glyph = (struct glyph){.code = code, .advance = width};
    return bitmap_init(&glyph->dots, width, height, err) ? glyph : NULL;
}

bool reading_unpack(const struct c_array *bytes, size_t offset, struct packing packing,
                    struct glyph *glyph, lcdkit_error *err)
{
    if (area_of(glyph->dots.width, glyph->dots.height) == 0)
        return true;
    if (offset > bytes->bytes.size ||
        pack_size(packing, glyph->dots.width, glyph->dots.height) > bytes->bytes.size - offset)
        return reading_fail(bytes, err);
    unpack(bytes->bytes.data + offset, packing, &glyph->dots);
    return true;
}

void reading_set_height(struct font_reading *reading, int32_t height)
{
    reading->lacks_baseline = true;
    reading->font.descent = reading->font.line_height = height;
}

bool reading_fail(const struct c_array *array, lcdkit_error *err)
{
    return fail(err, "the data of %s does not match the font's index; is the array cut short?",
                array->name);
}
