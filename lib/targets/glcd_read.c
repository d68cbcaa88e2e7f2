/* Reads an openGLCD font, fixed or proportional, as SSD1306Ascii draws it. */
#include <string.h>

#include "targets/readers.h"

enum { FORM_HIGH, FORM_LOW, WIDTH, HEIGHT, FIRST, COUNT, HEADER_SIZE };

static bool is_proportional(const struct c_array *array)
{
    return c_array_byte(array, FORM_HIGH) || c_array_byte(array, FORM_LOW) > 1;
}

static int32_t width_of(const struct c_array *array, size_t index)
{
    return c_array_byte(array, is_proportional(array) ? HEADER_SIZE + index : WIDTH);
}

static size_t first_glyph_at(const struct c_array *array)
{
    return HEADER_SIZE + (is_proportional(array) ? (size_t)c_array_byte(array, COUNT) : 0);
}

static bool recognise(const struct c_source *source, const struct c_array *array)
{
    (void)source;
    const int32_t pages = divide_up(c_array_byte(array, HEIGHT), 8);
    size_t size = first_glyph_at(array);
    for (size_t i = 0; i < c_array_byte(array, COUNT); i++)
        size += area_of(width_of(array, i), pages);
    /* Several of the library's own fonts state a glyph more or fewer than they have. */
    return !array->bad_line && size > first_glyph_at(array) &&
           (size == array->bytes.size || strstr(array->declaration, "GLCDFONTDECL"));
}

static bool read_font(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    const int32_t height = c_array_byte(array, HEIGHT), pages = divide_up(height, 8);
    const int32_t gap = is_proportional(array) || c_array_byte(array, FORM_LOW) == 0;
    /* A proportional font has its last, partial page in the high bits. */
    const int32_t shift = is_proportional(array) ? pages * 8 - height : 0;
    int32_t lowest = height;
    size_t at = first_glyph_at(array);
    for (size_t i = 0; i < c_array_byte(array, COUNT); i++) {
        const int32_t width = width_of(array, i);
        if (width == 0 || at + area_of(width, pages) > array->bytes.size)
            continue;
        struct glyph *glyph = reading_add_glyph(reading, (uint32_t)(c_array_byte(array, FIRST) + i),
                                                width, pages * 8, err);
        if (!glyph)
            return false;
        for (int32_t y = 0; y < pages * 8; y++) {
            const int32_t bit = y % 8 + (y / 8 == pages - 1 ? shift : 0);
            for (int32_t x = 0; x < width; x++)
                bitmap_set(&glyph->dots, x, y,
                           c_array_byte(array, at + area_of(width, y / 8) + (size_t)x) >> bit & 1);
        }
        glyph->advance += gap;
        lowest = max32(lowest, -glyph_ink(glyph).bottom);
        at += area_of(width, pages);
    }
    reading_set_height(reading, lowest);
    reading->has_blank_fillers = !is_proportional(array);
    reading->font.cell_width = is_proportional(array) || gap ? 0 : width_of(array, 0);
    return true;
}

const struct font_reader glcd_reader = {"an openGLCD font", recognise, read_font, NULL};
