/* Reads a GFXfont: a struct that points to a table of glyphs and to their bits. */
#include <string.h>

#include "targets/readers.h"

enum { BITS_POINTER, TABLE_POINTER, FIRST, LAST, LINE_HEIGHT, FONT_NUMBERS };
enum { OFFSET, WIDTH, HEIGHT, ADVANCE, LEFT, TOP, GLYPH_NUMBERS };

static bool recognise(const struct c_source *source, const struct c_array *array)
{
    (void)source;
    return strstr(array->declaration, "GFXfont ") && c_array_number_count(array) == FONT_NUMBERS;
}

/* The array that the font points to: its table if `is_table`, and otherwise its bits. */
static const struct c_array *find_part(const struct font_reading *reading, bool is_table)
{
    const struct c_source *source = reading->source;
    for (const struct c_array *array = source->arrays;
         array && array < source->arrays + source->array_count; array++) {
        if (c_array_refers_to(reading->array, array->name) &&
            (strstr(array->declaration, "GFXglyph ") != NULL) == is_table)
            return array;
    }
    return NULL;
}

static bool read_glyph(struct font_reading *reading, uint32_t code, const int32_t *fields,
                       const struct c_array *bits, lcdkit_error *err)
{
    for (size_t i = WIDTH; i < GLYPH_NUMBERS; i++)
        if (fields[i] < (i >= LEFT ? INT8_MIN : 0) || fields[i] > UINT8_MAX)
            return reading_fail(bits, err);
    const int32_t width = fields[WIDTH], count = width * fields[HEIGHT];
    if (count == 0 && fields[ADVANCE] == 0)
        return true;
    if (count && (fields[OFFSET] < 0 ||
                  (size_t)fields[OFFSET] + (size_t)divide_up(count, 8) > bits->bytes.size))
        return reading_fail(bits, err);
    struct glyph *glyph = reading_add_glyph(reading, code, width, fields[HEIGHT], err);
    if (!glyph)
        return false;
    glyph->advance = fields[ADVANCE];
    glyph->left = fields[LEFT] > INT8_MAX ? fields[LEFT] - 256 : fields[LEFT];
    glyph->top = 1 - (fields[TOP] > INT8_MAX ? fields[TOP] - 256 : fields[TOP]);
    for (int32_t i = 0; i < count; i++)
        glyph->dots.dots[i] = bits->bytes.data[fields[OFFSET] + i / 8] >> (7 - i % 8) & 1;
    return true;
}

static bool read_font(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *table = find_part(reading, true), *bits = find_part(reading, false);
    if (reading->array->is_unreadable)
        return c_array_check(reading->array, err);
    if (!table || !bits)
        return fail(err,
                    "%s points to arrays that are not in this file; put all three into one file",
                    reading->array->name);
    if (!c_array_check(bits, err))
        return false;
    if (table->is_unreadable)
        return c_array_check(table, err);
    const int32_t first = c_array_number(reading->array, FIRST),
                  last = c_array_number(reading->array, LAST);
    if (first < 0 || last > UINT16_MAX || last < first ||
        (size_t)(last - first + 1) * GLYPH_NUMBERS > c_array_number_count(table))
        return reading_fail(table, err);
    reading->font.line_height = clamp32(c_array_number(reading->array, LINE_HEIGHT), 1, UINT8_MAX);
    for (int32_t code = first; code <= last; code++) {
        int32_t fields[GLYPH_NUMBERS];
        for (size_t i = 0; i < GLYPH_NUMBERS; i++)
            fields[i] = c_array_number(table, (size_t)(code - first) * GLYPH_NUMBERS + i);
        if (!read_glyph(reading, (uint32_t)code, fields, bits, err))
            return false;
    }
    return true;
}

const struct font_reader gfx_reader = {"an Adafruit GFX font", recognise, read_font, NULL};
