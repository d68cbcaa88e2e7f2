/*
 * Reads the 1-bit fonts of LVGL. An lv_font_t points to a struct with three arrays: the bits, a
 * struct for each glyph, and the maps that give each character the number of its glyph.
 */
#include <stdlib.h>
#include <string.h>

#include "c_source/structs.h"
#include "core/bounds.h"
#include "targets/readers.h"

enum {
    ADVANCE_UNITS = 16, /* in a dot */
    MOST_MAPS = 511,    /* cmap_num has 9 bits */
    LAST_CHARACTER = 0x10FFFF
};

#define WAY_OUT "give lcdconv the original font file, or run lv_font_conv again with "

enum { LINE_HEIGHT, BASE_LINE, SUBPIXELS, DATA, FALLBACK, FONT_FIELDS };
/* The positions are those of version 8. Version 9 has moved them from release to release. */
static const struct c_field font_fields[FONT_FIELDS] = {
    {"line_height", "2"}, {"base_line", "3"}, {"subpx", "4"}, {"dsc", "7"}, {"fallback", "8"},
};

enum { BITS, GLYPHS, MAPS, KERNING, MAP_COUNT, DEPTH, COMPRESSION, STRIDE, DATA_FIELDS };
static const struct c_field data_fields[DATA_FIELDS] = {
    {"glyph_bitmap", "0"}, {"glyph_dsc", "1"}, {"cmaps", "2"},         {"kern_dsc", "3"},
    {"cmap_num", "5"},     {"bpp", "6"},       {"bitmap_format", "8"}, {"stride", "9"},
};

enum { OFFSET, ADVANCE, WIDTH, HEIGHT, LEFT, BOTTOM, GLYPH_FIELDS };
static const struct c_field glyph_fields[GLYPH_FIELDS] = {
    {"bitmap_index", "0"}, {"adv_w", "1"}, {"box_w", "2"},
    {"box_h", "3"},        {"ofs_x", "4"}, {"ofs_y", "5"},
};

enum { FIRST, SPAN, FIRST_GLYPH, CHARACTERS, STEPS, LIST_LENGTH, KIND, MAP_FIELDS };
static const struct c_field map_fields[MAP_FIELDS] = {
    {"range_start", "0"},  {"range_length", "1"},      {"glyph_id_start", "2"},
    {"unicode_list", "3"}, {"glyph_id_ofs_list", "4"}, {"list_length", "5"},
    {"type", "6"},
};

/* In the order of LVGL's enum. */
static const struct map_kind {
    const char *name;
    bool lists_characters, lists_steps;
} map_kinds[] = {
    {"LV_FONT_FMT_TXT_CMAP_FORMAT0_FULL", false, true},
    {"LV_FONT_FMT_TXT_CMAP_SPARSE_FULL", true, true},
    {"LV_FONT_FMT_TXT_CMAP_FORMAT0_TINY", false, false},
    {"LV_FONT_FMT_TXT_CMAP_SPARSE_TINY", true, false},
};

struct map {
    int32_t first, span, first_glyph, count;
    const struct c_array *characters, *steps; /* from `first` and from `first_glyph`; or NULL */
};

struct lvgl_font {
    struct font_reading *reading;
    const struct c_array *bits, *glyph_table;
    int32_t (*glyphs)[GLYPH_FIELDS]; /* for each struct of the table */
    int32_t row_alignment;           /* in bytes; 0 if the rows follow each other bit by bit */
    bool *is_claimed;                /* for each character: an earlier map spans it */
};

static bool read_struct(const struct c_array *array, const struct c_field *fields, size_t count,
                        struct c_value *values, lcdkit_error *err)
{
    return c_struct_next(&(struct c_struct_cursor){.array = array}, fields, count, values, err);
}

static bool read_glyph_table(struct lvgl_font *font, lcdkit_error *err)
{
    static const int32_t ranges[GLYPH_FIELDS][2] = {
        [OFFSET] = {0, INT32_MAX},
        [ADVANCE] = {0, MAX_FONT_PX * ADVANCE_UNITS},
        [WIDTH] = {0, MAX_FONT_PX},
        [HEIGHT] = {0, MAX_FONT_PX},
        [LEFT] = {-MAX_FONT_PX, MAX_FONT_PX},
        [BOTTOM] = {-MAX_FONT_PX, MAX_FONT_PX},
    };
    const struct c_array *table = font->glyph_table;
    if (table->struct_count > MAX_GLYPHS + 1)
        return fail(err, "%s has more glyphs than the limit of %d", table->name, MAX_GLYPHS);
    font->glyphs = allocate(table->struct_count, sizeof *font->glyphs, err);
    if (!font->glyphs)
        return false;
    struct c_struct_cursor cursor = {.array = table};
    for (size_t number = 0; number < table->struct_count; number++) {
        struct c_value values[GLYPH_FIELDS];
        if (!c_struct_next(&cursor, glyph_fields, GLYPH_FIELDS, values, err))
            return false;
        for (size_t i = 0; i < GLYPH_FIELDS; i++) {
            if (!c_value_check(table, values[i], ranges[i][0], ranges[i][1], err))
                return false;
            font->glyphs[number][i] = values[i].number;
        }
    }
    return true;
}

static bool add_glyph(struct lvgl_font *font, int32_t character, size_t number, lcdkit_error *err)
{
    if (number >= font->glyph_table->struct_count)
        return reading_fail(font->glyph_table, err);
    const int32_t *fields = font->glyphs[number];
    const int32_t width = fields[WIDTH], height = fields[HEIGHT], unit = font->row_alignment * 8,
                  row_bits = unit ? divide_up(width, unit) * unit : width;
    if (width && height &&
        (size_t)fields[OFFSET] + (size_t)divide_up(row_bits * (height - 1) + width, 8) >
            font->bits->bytes.size)
        return reading_fail(font->bits, err);
    struct glyph *glyph = reading_add_glyph(font->reading, (uint32_t)character, width, height, err);
    if (!glyph)
        return false;
    glyph->advance = (fields[ADVANCE] + ADVANCE_UNITS / 2) / ADVANCE_UNITS;
    glyph->left = fields[LEFT];
    glyph->top = fields[BOTTOM] + height;
    for (int32_t i = 0; i < width * height; i++) {
        const int32_t bit = i / width * row_bits + i % width;
        glyph->dots.dots[i] = font->bits->bytes.data[fields[OFFSET] + bit / 8] >> (7 - bit % 8) & 1;
    }
    return true;
}

/* The list that a map points to, if it has `count` numbers that can be read; else NULL. */
static const struct c_array *find_list(const struct c_source *source, const struct c_array *maps,
                                       struct c_value pointer, int32_t count, lcdkit_error *err)
{
    const struct c_array *list = c_value_follow(source, maps, pointer, err);
    const bool ok = list && (!list->is_unreadable || c_array_check(list, err)) &&
                    (list->bytes.size >= (size_t)count || reading_fail(list, err));
    return ok ? list : NULL;
}

static int32_t list_item(const struct c_array *list, int32_t index)
{
    if (!list)
        return index;
    return list->element_bits == 8 ? c_array_byte(list, (size_t)index)
                                   : c_array_number(list, (size_t)index) & UINT16_MAX;
}

static bool read_map(const struct c_source *source, struct c_struct_cursor *cursor, struct map *map,
                     lcdkit_error *err)
{
    const struct c_array *maps = cursor->array;
    struct c_value values[MAP_FIELDS];
    if (!c_struct_next(cursor, map_fields, MAP_FIELDS, values, err))
        return false;
    for (int32_t i = 0; i < (int32_t)COUNT_OF(map_kinds); i++)
        if (c_value_is(values[KIND], map_kinds[i].name))
            values[KIND] = (struct c_value){.number = i};
    if (!c_value_check(maps, values[KIND], 0, COUNT_OF(map_kinds) - 1, err) ||
        !c_value_check(maps, values[FIRST], 0, LAST_CHARACTER, err) ||
        !c_value_check(maps, values[SPAN], 0, UINT16_MAX + 1, err) ||
        !c_value_check(maps, values[FIRST_GLYPH], 0, UINT16_MAX, err) ||
        !c_value_check(maps, values[LIST_LENGTH], 0, UINT16_MAX, err))
        return false;
    const struct map_kind *kind = &map_kinds[values[KIND].number];
    *map = (struct map){values[FIRST].number, values[SPAN].number, values[FIRST_GLYPH].number,
                        .count = values[kind->lists_characters ? LIST_LENGTH : SPAN].number};
    if (kind->lists_characters)
        map->characters = find_list(source, maps, values[CHARACTERS], map->count, err);
    if (kind->lists_characters && !map->characters)
        return false;
    if (kind->lists_steps)
        map->steps = find_list(source, maps, values[STEPS], map->count, err);
    return !kind->lists_steps || map->steps;
}

/* LVGL asks only the first map that spans a character, and takes glyph 0 for none. */
static bool add_glyphs(struct lvgl_font *font, const struct map *map, lcdkit_error *err)
{
    const int32_t span = min32(map->span, LAST_CHARACTER + 1 - map->first);
    for (int32_t i = 0; i < map->count; i++) {
        const int32_t place = list_item(map->characters, i), step = list_item(map->steps, i),
                      character = map->first + place, number = map->first_glyph + step;
        if (i > 0 && place <= list_item(map->characters, i - 1))
            return fail(err,
                        "%s is not in rising order, so LVGL cannot search it; make the font again",
                        map->characters->name);
        const bool is_gap = !map->characters && i > 0 && step == 0;
        if (place < span && character && number && !is_gap && !font->is_claimed[character] &&
            !add_glyph(font, character, (size_t)number, err))
            return false;
    }
    memset(font->is_claimed + map->first, true, (size_t)span);
    return true;
}

static bool check_plain_bits(const struct font_reading *reading, const struct c_array *data,
                             const struct c_value *values, lcdkit_error *err)
{
    const struct c_value compression = values[COMPRESSION];
    if (!c_value_check(data, values[DEPTH], 1, 8, err))
        return false;
    if (values[DEPTH].number != 1)
        return fail(err, "%s has %d bits for each dot, and only 1 can be read; " WAY_OUT "--bpp 1",
                    reading->name, values[DEPTH].number);
    if (compression.number ||
        (compression.text && !c_value_is(compression, "LV_FONT_FMT_TXT_PLAIN")))
        return fail(err, "%s is compressed, which cannot be read; " WAY_OUT "--no-compress",
                    reading->name);
    return c_value_check(data, values[STRIDE], 0, UINT8_MAX, err);
}

static bool read_data(struct lvgl_font *font, const struct c_array *data, lcdkit_error *err)
{
    const struct font_reading *reading = font->reading;
    const struct c_source *source = reading->source;
    const struct c_array *parts[MAPS + 1];
    struct c_value values[DATA_FIELDS];
    if (!read_struct(data, data_fields, DATA_FIELDS, values, err))
        return false;
    /* Version 8 has a pointer to its cache at this position. */
    if (values[STRIDE].text && strchr(values[STRIDE].text, '&') == values[STRIDE].text + 1)
        values[STRIDE].text = NULL;
    if (!check_plain_bits(reading, data, values, err))
        return false;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (!(parts[i] = c_value_follow(source, data, values[i], err)))
            return false;
    font->bits = parts[BITS];
    font->glyph_table = parts[GLYPHS];
    font->row_alignment = values[STRIDE].number;
    if (!c_array_check(font->bits, err) || !read_glyph_table(font, err) ||
        !c_value_check(data, values[MAP_COUNT], 0,
                       (int32_t)min_size(parts[MAPS]->struct_count, MOST_MAPS), err))
        return false;
    for (struct c_struct_cursor cursor = {.array = parts[MAPS]};
         cursor.element < (size_t)values[MAP_COUNT].number;) {
        struct map map;
        if (!read_map(source, &cursor, &map, err) || !add_glyphs(font, &map, err))
            return false;
    }
    if (values[KERNING].text)
        note(reading->request->notes,
             "the kerning of %s is left out, so the gap between some letters differs from LVGL's",
             reading->name);
    return true;
}

static bool recognise(const struct c_source *source, const struct c_array *array)
{
    (void)source;
    return array->struct_count == 1 && strstr(array->declaration, "lv_font_t ");
}

/* LVGL counts the gap between lines into the line. Only our own headers state the height too. */
static void set_line(struct font_reading *reading, int32_t height, int32_t base_line)
{
    const struct c_source *source = reading->source;
    reading->font.line_height = height;
    reading->font.ascent = max32(height - base_line, 0);
    if (!source->generated_comment.size || !c_source_find_macro(source, reading->name, "HEIGHT"))
        reading->font.descent = max32(base_line, 0);
}

static bool read_font(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    struct c_value values[FONT_FIELDS];
    if (!read_struct(array, font_fields, FONT_FIELDS, values, err) ||
        !c_value_check(array, values[LINE_HEIGHT], 1, 2 * MAX_FONT_PX, err) ||
        !c_value_check(array, values[BASE_LINE], -MAX_FONT_PX, MAX_FONT_PX, err))
        return false;
    const struct c_value subpixels = values[SUBPIXELS];
    if (subpixels.number || (subpixels.text && !c_value_is(subpixels, "LV_FONT_SUBPX_NONE")))
        return fail(err,
                    "%s is drawn for subpixels, which cannot be read; " WAY_OUT
                    "--bpp 1 and without --lcd or --lcd-v",
                    reading->name);
    const struct c_array *data = c_value_follow(reading->source, array, values[DATA], err);
    if (!data)
        return false;
    reading->has_unicode = true;
    set_line(reading, values[LINE_HEIGHT].number, values[BASE_LINE].number);
    struct lvgl_font font = {reading,
                             .is_claimed = allocate(LAST_CHARACTER + 1, sizeof(bool), err)};
    const bool ok = font.is_claimed && read_data(&font, data, err);
    if (ok && values[FALLBACK].text)
        note(reading->request->notes,
             "%s takes the characters that it lacks from another font, which is left out",
             reading->name);
    free(font.glyphs);
    free(font.is_claimed);
    return ok;
}

const struct font_reader lvgl_font_reader = {"an LVGL font", recognise, read_font, NULL};
