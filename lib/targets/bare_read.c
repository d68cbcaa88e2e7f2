/* Reads a bare array of columns, such as the glcdfont.c of Adafruit GFX. */
#include "core/bounds.h"
#include "targets/readers.h"

enum { FULL_BLOCK_IN_CP437 = 0xDB, FEWEST_GLYPHS = 59 /* from the space to Z */ };

struct bare_form {
    int32_t width, height; /* the width is 0 if none is found */
    uint32_t first_code;
};

static size_t glyph_bytes(struct bare_form form)
{
    return area_of(form.width, divide_up(form.height, 8));
}

static bool is_filled_with(const struct c_array *array, struct bare_form form, size_t index,
                           uint8_t byte)
{
    for (size_t at = index * glyph_bytes(form); at < (index + 1) * glyph_bytes(form); at++)
        if (at >= array->bytes.size || array->bytes.data[at] != byte)
            return false;
    return true;
}

/* A blank space with ink after it tells where the codes begin, and that the size is right. */
static bool find_space(const struct c_array *array, struct bare_form *form)
{
    const size_t size = glyph_bytes(*form), count = array->bytes.size / size;
    if (array->bytes.size % size || count < FEWEST_GLYPHS || count > UINT8_MAX + 1)
        return false;
    for (size_t space = ' ';; space = 0) {
        bool is_text = is_filled_with(array, *form, space, 0);
        for (size_t code = '!'; is_text && code <= 'Z'; code++)
            is_text = !is_filled_with(array, *form, space + code - ' ', 0);
        form->first_code = (uint32_t)(' ' - space);
        if (is_text || space == 0)
            return is_text;
    }
}

/* The right size also makes the exclamation mark narrow, where a wrong one cuts through others. */
static bool has_exclamation_mark(const struct c_array *array, struct bare_form form)
{
    const size_t at = ('!' - form.first_code) * glyph_bytes(form);
    int32_t strokes = 0;
    for (size_t x = 0; x < (size_t)form.width; x++)
        strokes += c_array_byte(array, at + x) && (x == 0 || !c_array_byte(array, at + x - 1));
    return strokes == 1 && !c_array_byte(array, at + (size_t)form.width - 1);
}

static struct bare_form find_form(const struct c_array *array, const struct font_options *options,
                                  bool *uses_cell)
{
    enum { NARROWEST = 3, WIDEST = 8 };
    struct bare_form given = {options->cell_width, options->cell_height, ' '};
    *uses_cell = given.width > 0;
    if (given.width && find_space(array, &given))
        return given;
    *uses_cell = false;
    for (int32_t width = NARROWEST; width <= WIDEST; width++) {
        struct bare_form form = {width, 8, 0};
        if ((!array->row_length || array->row_length == width) && find_space(array, &form) &&
            has_exclamation_mark(array, form))
            return form;
    }
    *uses_cell =
        given.width > 0 && !options->cell_is_fixed && array->bytes.size % glyph_bytes(given) == 0;
    given.first_code =
        *uses_cell && array->bytes.size / glyph_bytes(given) > UINT8_MAX + 1 - ' ' ? 0 : ' ';
    return *uses_cell ? given : (struct bare_form){0};
}

bool may_be_bare_font(const struct c_array *array, const struct font_options *options)
{
    bool uses_cell;
    return !array->bad_line && array->bytes.size > 0 && !*array->tag &&
           find_form(array, options, &uses_cell).width > 0;
}

static bool dot_of(const uint8_t *bytes, struct bare_form form, bool by_columns, int32_t x,
                   int32_t y)
{
    return bytes[by_columns ? x * divide_up(form.height, 8) + y / 8 : y / 8 * form.width + x] >>
               y % 8 &
           1;
}

/* A tall glyph is stored page by page or column by column. The wrong way is far more ragged. */
static bool is_stored_by_columns(const struct c_array *array, struct bare_form form)
{
    int64_t balance = 0;
    for (size_t at = 0; at < array->bytes.size; at += glyph_bytes(form))
        for (int32_t y = 0; y < form.height; y++)
            for (int32_t x = 1; x < form.width; x++)
                for (int32_t by_columns = 0; by_columns <= 1; by_columns++)
                    if (dot_of(array->bytes.data + at, form, by_columns, x, y) !=
                        dot_of(array->bytes.data + at, form, by_columns, x - 1, y))
                        balance += by_columns ? -1 : 1;
    return balance > 0;
}

bool read_bare_font(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    const struct bare_form form = find_form(array, reading->options, &reading->has_used_cell);
    if (form.width == 0 || array->bytes.size / glyph_bytes(form) > MAX_GLYPHS)
        return reading_fail(array, err);
    const size_t size = glyph_bytes(form), count = array->bytes.size / size;
    const bool by_columns = is_stored_by_columns(array, form);
    int32_t full_letters = 0;
    for (size_t i = 0; i < count; i++) {
        struct glyph *glyph =
            reading_add_glyph(reading, form.first_code + (uint32_t)i, form.width, form.height, err);
        if (!glyph)
            return false;
        for (int32_t y = 0; y < form.height; y++)
            for (int32_t x = 0; x < form.width; x++)
                bitmap_set(&glyph->dots, x, y,
                           dot_of(array->bytes.data + i * size, form, by_columns, x, y));
        full_letters +=
            glyph->code <= 'Z' && glyph->code > ' ' && bitmap_ink(&glyph->dots).width == form.width;
    }
    /* Where most letters fill their columns, the library adds the gap between them. */
    const int32_t gap = full_letters * 3 > (int32_t)min_size(count, FEWEST_GLYPHS) &&
                        !reading->options->cell_is_fixed;
    for (size_t i = 0; i < count; i++)
        reading->font.glyphs[i].advance = form.width + gap;
    reading_set_height(reading, form.height);
    reading->font.cell_width = form.width + gap;
    reading->has_used_cell &= !reading->options->cell_is_fixed;
    if (form.first_code == 0 && is_filled_with(array, form, FULL_BLOCK_IN_CP437, UINT8_MAX))
        reading->code_page = "cp437";
    return true;
}
