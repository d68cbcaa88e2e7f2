#include "targets/bare_form.h"

#include "core/bounds.h"

enum {
    LONGEST_TRAILER = 4,    /* elements of 0 after the last glyph */
    KNOWN_HEADER = 4,       /* elements in each kind of header that states a size */
    LARGEST_ARRAY = 1 * MIB /* elements; c_source keeps no more wide numbers */
};

uint32_t bare_element(const struct c_array *array, size_t index)
{
    if (array->element_bits == 8 || !array->numbers.size)
        return c_array_byte(array, index);
    const int32_t number = c_array_number(array, index);
    if (array->element_bits == 16)
        return (uint16_t)number;
    return array->bad_line ? (uint32_t)number : (uint8_t)number;
}

bool is_bare_data(const struct c_array *array)
{
    return !array->is_unreadable && !array->is_table && !*array->tag && array->bytes.size > 0 &&
           array->bytes.size <= LARGEST_ARRAY && array->element_bits <= 32 &&
           (!array->bad_line || array->element_bits != 8);
}

static size_t bytes_for(uint32_t value)
{
    return value > UINT16_MAX ? 4 : value > UINT8_MAX ? 2 : 1;
}

bool bare_array_init(struct bare_array *bare, const struct c_array *array, lcdkit_error *err)
{
    *bare = (struct bare_array){array, array->bytes.size, .element_size = 1};
    /* In a struct, whose type is not known, the first members may be wider than the dots. */
    const size_t start = array->element_bits ? 0 : KNOWN_HEADER;
    uint32_t all_bits = 0;
    for (size_t i = start; i < bare->count; i++)
        all_bits |= bare_element(array, i);
    const size_t size = bare->element_size = bytes_for(all_bits);
    for (size_t i = 0; i < start; i++)
        if (bytes_for(bare_element(array, i)) > size)
            bare->least_header = i + 1;
    uint8_t *high_first = buffer_extend(&bare->high_first, bare->count * size),
            *low_first = buffer_extend(&bare->low_first, bare->count * size);
    for (size_t i = 0; high_first && low_first && i < bare->count; i++)
        for (size_t byte = 0; byte < size; byte++)
            low_first[i * size + byte] = high_first[i * size + size - 1 - byte] =
                (uint8_t)(bare_element(array, i) >> 8 * byte);
    return buffer_ok(&bare->high_first, err) && buffer_ok(&bare->low_first, err);
}

void bare_array_free(struct bare_array *bare)
{
    buffer_free(&bare->high_first);
    buffer_free(&bare->low_first);
}

const char *bare_name(const struct bare_array *bare)
{
    return *bare->array->name ? bare->array->name : "the array";
}

bool bare_is_by_rows(const struct bare_form *form)
{
    return !layout_is_vertical(form->layout);
}

bool bare_is_msb_first(const struct bare_form *form)
{
    return layout_info(form->layout)->is_msb_first;
}

bool bare_has_layout(const struct bare_array *bare, const struct bare_form *form,
                     enum layout layout)
{
    const struct bare_form other = {.layout = layout == LAYOUT_CGRAM ? LAYOUT_ROWS_MSB : layout};
    const bool has_one_page = !bare_is_by_rows(form) && !bare_is_by_rows(&other) &&
                              (size_t)form->height == bare->element_size * 8;
    return form->layout == other.layout ||
           (has_one_page && bare_is_msb_first(form) == bare_is_msb_first(&other));
}

bool bare_has_size(const struct bare_array *bare, const struct bare_form *form, int32_t width,
                   int32_t height)
{
    const bool by_rows = bare_is_by_rows(form);
    const int32_t bits = (int32_t)bare->element_size * 8, dots = by_rows ? width : height,
                  elements = (by_rows ? form->width : form->height) / bits;
    /* The high bits of a wide element may be blank in all glyphs. */
    const bool is_one_wide_element = elements == 1 && dots <= bare->array->element_bits;
    return (by_rows ? height == form->height : width == form->width) && dots > 0 &&
           (divide_up(dots, bits) == elements || is_one_wide_element);
}

uint32_t bare_code(const struct bare_form *form, size_t index)
{
    return form->names ? form->names->items[index] : form->first_code + (uint32_t)index;
}

bool bare_has_same_codes(const struct bare_form *a, const struct bare_form *b)
{
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        same = bare_code(a, i) == bare_code(b, i);
    return same;
}

int32_t bare_width(const struct bare_array *bare, const struct bare_form *form, size_t index)
{
    return (int32_t)min_size(bare_element(bare->array, form->header + index * form->stride),
                             INT16_MAX);
}

static bool are_zeros(const struct bare_array *bare, size_t start, size_t end)
{
    for (size_t at = start; at < end; at++)
        if (bare_element(bare->array, at))
            return false;
    return true;
}

bool bare_is_blank(const struct bare_array *bare, const struct bare_form *form, size_t index)
{
    const size_t start = form->header + index * form->stride;
    return are_zeros(bare, start + form->has_widths, start + form->stride);
}

bool bare_find_space(const struct bare_array *bare, struct bare_form *form)
{
    for (size_t space = ' ';; space = 0) {
        bool is_text = space + GLYPHS_TO_Z <= form->count && bare_is_blank(bare, form, space);
        for (size_t i = 1; is_text && i < GLYPHS_TO_Z; i++)
            is_text = !bare_is_blank(bare, form, space + i);
        form->first_code = (uint32_t)(' ' - space);
        if (is_text || space == 0)
            return is_text;
    }
}

struct bitmap bare_unpack(const struct bare_array *bare, const struct bare_form *form, size_t index,
                          struct bare_cell *cell)
{
    const struct buffer *all = bare_is_msb_first(form) ? &bare->high_first : &bare->low_first;
    const size_t at = form->header + index * form->stride + form->has_widths;
    struct bitmap dots = {form->width, form->height, cell->dots};
    const uint8_t *bytes = all->data + at * bare->element_size;
    const size_t line = (size_t)(bare_is_by_rows(form) ? form->width : form->height) / 8;
    uint8_t swapped[LARGEST_BARE_GLYPH];
    for (size_t i = 0; form->is_swapped && i < area_of(form->width, form->height) / 8; i++)
        swapped[i] = bytes[i - i % line + line - 1 - i % line];
    unpack(form->is_swapped ? swapped : bytes, (struct packing){.layout = form->layout}, &dots);
    return dots;
}

/* The ssd1306 library has 0, width, height, first code. UTFT has width, height, first, count. */
static void read_header(const struct bare_array *bare, struct bare_form *form)
{
    if (form->header != KNOWN_HEADER || bare->least_header || bare->element_size > 1)
        return;
    const uint8_t *header = bare->low_first.data;
    const bool is_ssd1306 = header[0] == 0 && form->layout == LAYOUT_PAGES && !form->has_widths;
    const uint8_t *fields = header + is_ssd1306;
    if (bare_has_size(bare, form, fields[0], fields[1]) &&
        (is_ssd1306 || header[3] == form->count)) {
        form->stated_width = fields[0];
        form->stated_height = fields[1];
        form->stated_code = fields[2];
    }
}

/*
 * If zeros could lie on either side of the glyphs, these might be shifted by a row or a column.
 * So a header that is not known must end in another value, or state the length that follows it.
 */
static bool has_clear_start(const struct bare_array *bare, const struct bare_form *form)
{
    const size_t length = form->count * form->stride;
    if (form->header == 0 || form->stated_width)
        return true;
    if (form->header + length < bare->count)
        return false;
    for (size_t i = 0; i < form->header; i++)
        if (bare_element(bare->array, i) == length)
            return true;
    return bare_element(bare->array, form->header - 1) != 0;
}

/* The widest glyph, or 0 if the first elements cannot be widths. */
static int32_t widest_glyph(const struct bare_array *bare, const struct bare_form *form)
{
    int32_t widest = 0;
    for (size_t i = 0; i < form->count; i++) {
        if (bare_width(bare, form, i) == 0 && !bare_is_blank(bare, form, i))
            return 0;
        widest = max32(widest, bare_width(bare, form, i));
    }
    return widest;
}

static void each_layout(const struct bare_array *bare, struct bare_form form,
                        void (*visit)(void *context, const struct bare_form *form), void *context)
{
    const int32_t elements = (int32_t)form.stride - form.has_widths,
                  bits = (int32_t)bare->element_size * 8,
                  widest = form.has_widths ? widest_glyph(bare, &form) : 0;
    if (form.has_widths && !widest)
        return;
    for (int32_t in_line = 1; in_line <= elements; in_line++)
        for (int32_t i = 0; elements % in_line == 0 && i < LAYOUT_COUNT; i++) {
            struct bare_form next = form;
            next.layout = (enum layout)i;
            const enum direction direction = layout_info(next.layout)->direction;
            const bool by_rows = direction == BY_ROWS;
            next.width = by_rows ? in_line * bits : elements / in_line;
            next.height = by_rows ? elements / in_line : in_line * bits;
            /* Each of these is another layout over again, or is not in use. */
            if (direction == BY_CELLS || (direction == BY_PAGES && bits > 8) ||
                (direction == BY_COLUMNS && next.height == 8))
                continue;
            read_header(bare, &next);
            /* A width may count the gap after the glyph. */
            if (widest > next.width + 1 || !has_clear_start(bare, &next))
                continue;
            visit(context, &next);
            next.is_swapped = true;
            if (direction != BY_PAGES && in_line > 1 && bits == 8)
                visit(context, &next);
        }
}

void bare_each_form(const struct bare_array *bare,
                    void (*visit)(void *context, const struct bare_form *form), void *context)
{
    const size_t row = (size_t)max32(bare->array->row_length, 1);
    for (size_t header = bare->least_header; header <= LONGEST_BARE_HEADER; header++)
        for (size_t stride = row; header % row == 0 && header + stride <= bare->count &&
                                  stride * bare->element_size <= LARGEST_BARE_GLYPH;
             stride += row) {
            struct bare_form form = {header, stride, .count = (bare->count - header) / stride};
            const size_t end = header + form.count * stride;
            if (form.count > MAX_GLYPHS || bare->count - end > LONGEST_TRAILER ||
                !are_zeros(bare, end, bare->count))
                continue;
            each_layout(bare, form, visit, context);
            form.has_widths = true;
            each_layout(bare, form, visit, context);
        }
}
