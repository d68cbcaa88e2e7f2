/* Reads the fonts that lcdkit writes for no library, in the forms of every release. */
#include <string.h>

#include "core/parse.h"
#include "panel/panel.h"
#include "targets/readers.h"

enum { OFFSET, WIDTH, LEFT, ADVANCE, GLYPH_NUMBERS };
enum { FIRST_CODE, FIRST_OFFSET, FIRST_GLYPH, COUNT, RANGE_NUMBERS };

static int32_t macro_of(const struct font_reading *reading, const char *suffix)
{
    const struct c_macro *macro = c_source_find_macro(reading->source, reading->name, suffix);
    return macro ? macro->value : 0;
}

/* Only the opening comment states it, as "Layout rows-lsb, 6 dots a byte:". */
static bool find_packing(const struct font_reading *reading, struct packing *packing,
                         lcdkit_error *err)
{
    const char *comment = buffer_string(&reading->source->generated_comment);
    for (int32_t i = 0; i < LAYOUT_COUNT; i++) {
        const enum layout layout = (enum layout)i;
        char words[sizeof(struct layout_heading) + 1];
        snprintf(words, sizeof words, " %s", layout_heading(layout).text);
        const char *at = strstr(comment, words);
        if (!at)
            continue;
        at += strlen(words);
        *packing = (struct packing){
            layout, .hp = *at == ',' && is_digit(at[2]) ? clamp32(at[2] - '0', 1, 8) : 0};
        return true;
    }
    return fail(err,
                "the comment at its top, which states the layout of %s, has been removed; use the "
                "file as lcdconv wrote it",
                reading->name);
}

static bool is_indexed(const struct c_source *source, const struct c_array *array)
{
    (void)source;
    return strstr(array->declaration, "lcdkit_font_range ") && ends_with(array->name, "_ranges");
}

static bool read_range(struct font_reading *reading, const int32_t *range, struct packing packing,
                       lcdkit_error *err)
{
    const struct c_array *bits = c_source_find_array(reading->source, reading->name, "_bitmap");
    const struct c_array *table = c_source_find_array(reading->source, reading->name, "_glyphs");
    const size_t first = (size_t)range[FIRST_GLYPH], count = (size_t)range[COUNT];
    if (!bits || !table || bits->bad_line || first > UINT16_MAX || count > UINT16_MAX ||
        (first + count) * GLYPH_NUMBERS > c_array_number_count(table))
        return reading_fail(reading->array, err);
    for (size_t i = 0; i < count; i++) {
        const size_t at = (first + i) * GLYPH_NUMBERS;
        struct glyph *glyph =
            reading_add_glyph(reading, (uint32_t)range[FIRST_CODE] + (uint32_t)i,
                              c_array_number(table, at + WIDTH), macro_of(reading, "HEIGHT"), err);
        if (!glyph || !reading_unpack(bits,
                                      (size_t)range[FIRST_OFFSET] +
                                          (size_t)c_array_number(table, at + OFFSET),
                                      packing, glyph, err))
            return false;
        glyph->left = clamp32(c_array_number(table, at + LEFT), INT8_MIN, INT8_MAX);
        glyph->advance = clamp32(c_array_number(table, at + ADVANCE), 0, UINT8_MAX);
    }
    return true;
}

static bool read_indexed(struct font_reading *reading, lcdkit_error *err)
{
    struct packing packing;
    bool ok = find_packing(reading, &packing, err);
    for (size_t at = 0; ok && at < c_array_number_count(reading->array); at += RANGE_NUMBERS) {
        int32_t range[RANGE_NUMBERS];
        for (size_t i = 0; i < RANGE_NUMBERS; i++)
            range[i] = c_array_number(reading->array, at + i);
        ok = read_range(reading, range, packing, err);
    }
    reading_set_height(reading, macro_of(reading, "HEIGHT"));
    reading->font.cell_width = macro_of(reading, "WIDTH");
    return ok;
}

static bool is_cgram(const struct c_source *source, const struct c_array *array)
{
    return source->generated_comment.size && strstr(array->declaration, "uint32_t ") &&
           ends_with(array->name, "_code_points");
}

static bool read_cgram(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *rows = c_source_find_array(reading->source, reading->name, "");
    if (!rows || rows->bad_line)
        return reading_fail(reading->array, err);
    const struct packing packing = {LAYOUT_CGRAM, .cell_height = rows->row_length > 8 ? 10 : 8};
    for (size_t i = 0; i < c_array_number_count(reading->array); i++) {
        struct glyph *glyph =
            reading_add_glyph(reading, (uint32_t)c_array_number(reading->array, i), CELL_WIDTH,
                              packing.cell_height, err);
        if (!glyph || !reading_unpack(rows, i * (size_t)rows->row_length, packing, glyph, err))
            return false;
        glyph->advance = CELL_WIDTH;
    }
    reading_set_height(reading, packing.cell_height);
    reading->font.cell_width = CELL_WIDTH;
    reading->has_slot_codes = true;
    return true;
}

static bool is_rom(const struct c_source *source, const struct c_array *array)
{
    return !array->bad_line && array->bytes.size == area_of(256, EXTERNAL_ROM_ROWS) &&
           !*array->tag &&
           strstr(buffer_string(&source->generated_comment), "external character ROM");
}

/* The ROM does not hold the width of a cell, which is 6 to 8 dots. */
static bool read_rom(struct font_reading *reading, lcdkit_error *err)
{
    int32_t width = 6;
    for (size_t at = 0; at < reading->array->bytes.size; at++)
        while (c_array_byte(reading->array, at) >> width)
            width++;
    const char *stated = strstr(buffer_string(&reading->source->generated_comment), "hp=");
    width = stated && is_digit(stated[3]) ? clamp32(stated[3] - '0', width, 8) : width;
    for (uint32_t code = 0; code <= UINT8_MAX; code++) {
        struct glyph *glyph = reading_add_glyph(reading, code, width, EXTERNAL_ROM_ROWS, err);
        if (!glyph || !reading_unpack(reading->array, (size_t)code * EXTERNAL_ROM_ROWS,
                                      (struct packing){.layout = LAYOUT_ROWS_LSB}, glyph, err))
            return false;
    }
    reading_set_height(reading, EXTERNAL_ROM_ROWS);
    reading->font.cell_width = width;
    reading->has_blank_fillers = true;
    return true;
}

const struct font_reader indexed_reader = {"a font of lcdkit", is_indexed, read_indexed, "_ranges"};
const struct font_reader cgram_reader = {"a font of lcdkit", is_cgram, read_cgram, "_code_points"};
const struct font_reader rom_reader = {"a character ROM", is_rom, read_rom, NULL};
