/* Reads a u8g2 font: a header, a chain of 8-bit glyphs, a jump table, and a chain of 16-bit ones.
 */
#include "targets/readers.h"

enum {
    BOX_MODE = 1,
    ZERO_BITS,
    ONE_BITS,
    FIELD_BITS,
    BOX_HEIGHT = 10,
    BOX_BOTTOM = 12,
    JUMP_TABLE_AT = 21,
    HEADER_SIZE = 23
};
enum { WIDTH, HEIGHT, LEFT, BOTTOM, ADVANCE, FIELDS };
enum { MONOSPACE_BOXES = 2, TILE_BOXES = 3 };

/* The record of one glyph. Start it zeroed. */
struct record {
    size_t at, length;
    size_t code_bytes; /* 1 in the first chain, and 2 in the second */
};

/* Moves to the next record. False at the end of the font, and `at` is then where that is. */
static bool next_record(const struct c_array *array, struct record *record)
{
    record->at = record->code_bytes ? record->at + record->length : HEADER_SIZE;
    record->code_bytes = record->code_bytes ? record->code_bytes : 1;
    if (record->code_bytes == 1 && c_array_byte(array, record->at + 1) == 0) {
        const size_t table = HEADER_SIZE + c_array_be16(array, JUMP_TABLE_AT);
        if (table != record->at + 2)
            return false;
        /* Before version 2.23 there was no jump table, whose first word is a small offset. */
        const size_t jump = c_array_be16(array, table);
        const bool has_table =
            jump >= 4 && jump % 4 == 0 && c_array_be16(array, table + jump - 2) == UINT16_MAX;
        *record = (struct record){table + (has_table ? jump : 0), 0, 2};
    }
    record->length = c_array_byte(array, record->at + record->code_bytes);
    return record->length > record->code_bytes &&
           record->at + record->length <= array->bytes.size + 1 &&
           (record->code_bytes == 1 || c_array_be16(array, record->at) != 0);
}

static bool recognise(const struct c_source *source, const struct c_array *array)
{
    (void)source;
    if (array->bad_line || array->bytes.size <= HEADER_SIZE ||
        c_array_byte(array, BOX_MODE) > TILE_BOXES)
        return false;
    for (size_t at = ZERO_BITS; at < FIELD_BITS + FIELDS; at++)
        if (c_array_byte(array, at) > 9 ||
            (c_array_byte(array, at) == 0 && (at < FIELD_BITS || at >= FIELD_BITS + LEFT)))
            return false;
    struct record record = {0};
    while (next_record(array, &record))
        continue;
    /* The last of the two zeros that end it may be the NUL of a string. */
    return record.code_bytes == 2 && record.at < array->bytes.size + 1 &&
           record.at + 3 >= array->bytes.size;
}

struct bit_reader {
    const struct c_array *array;
    size_t at, end; /* in bits */
};

static int32_t take_bits(struct bit_reader *reader, int32_t count)
{
    int32_t value = 0;
    for (int32_t i = 0; i < count; i++, reader->at++)
        value |= (c_array_byte(reader->array, reader->at / 8) >> reader->at % 8 & 1) << i;
    return value;
}

static bool read_runs(struct bit_reader *reader, struct bitmap *dots)
{
    const size_t count = area_of(dots->width, dots->height);
    for (size_t at = 0; at < count && reader->at <= reader->end;) {
        const size_t zeros = (size_t)take_bits(reader, c_array_byte(reader->array, ZERO_BITS));
        const size_t ones = (size_t)take_bits(reader, c_array_byte(reader->array, ONE_BITS));
        do {
            for (size_t i = at + zeros; i < min_size(at + zeros + ones, count); i++)
                dots->dots[i] = 1;
            at += zeros + ones;
        } while (take_bits(reader, 1) && reader->at <= reader->end);
    }
    return reader->at <= reader->end;
}

static bool read_glyph(struct font_reading *reading, struct record record, lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    struct bit_reader reader = {array, (record.at + record.code_bytes + 1) * 8,
                                (record.at + record.length) * 8};
    int32_t fields[FIELDS];
    for (size_t i = 0; i < FIELDS; i++) {
        const int32_t bits = c_array_byte(array, FIELD_BITS + i);
        fields[i] = take_bits(&reader, bits) - (i >= LEFT ? 1 << bits >> 1 : 0);
    }
    const size_t code =
        record.code_bytes == 1 ? c_array_byte(array, record.at) : c_array_be16(array, record.at);
    struct glyph *glyph =
        reading_add_glyph(reading, (uint32_t)code, fields[WIDTH], fields[HEIGHT], err);
    if (!glyph)
        return false;
    glyph->left = fields[LEFT];
    glyph->top = fields[BOTTOM] + fields[HEIGHT];
    glyph->advance = max32(fields[ADVANCE], 0);
    return read_runs(&reader, &glyph->dots) || reading_fail(array, err);
}

static bool read_font(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    struct font *font = &reading->font;
    for (struct record record = {0}; next_record(array, &record);)
        if (!read_glyph(reading, record, err))
            return false;
    font->line_height = c_array_byte(array, BOX_HEIGHT);
    font->descent = max32(-(int8_t)c_array_byte(array, BOX_BOTTOM), 0);
    font->ascent = max32(font->line_height + (int8_t)c_array_byte(array, BOX_BOTTOM), 0);
    if (c_array_byte(array, BOX_MODE) >= MONOSPACE_BOXES && font->count)
        font->cell_width = font->glyphs->advance;
    return true;
}

const struct font_reader u8g2_reader = {"a u8g2 font", recognise, read_font, NULL};
