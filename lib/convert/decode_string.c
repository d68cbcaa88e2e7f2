#include "convert/decode_string.h"

#include <string.h>

#include "strings/string_table.h"

enum { GLYPH_ROWS = 8, GLYPH_SIZE = GLYPH_ROWS + 1 };

static uint8_t code_of(uint8_t byte, struct string_context context, struct cell_screen *cells)
{
    if (!context.glyphs || !context.numbers || byte < FIRST_GLYPH_BYTE ||
        (size_t)(byte - FIRST_GLYPH_BYTE) >= context.numbers->bytes.size)
        return byte;
    const size_t number = context.numbers->bytes.data[byte - FIRST_GLYPH_BYTE];
    if (number == 0 || number * GLYPH_SIZE > context.glyphs->bytes.size)
        return byte;
    const uint8_t *rows = context.glyphs->bytes.data + (number - 1) * GLYPH_SIZE;
    struct cell_screen alone = {.cell_height = GLYPH_ROWS};
    memcpy(alone.cgram, rows, GLYPH_ROWS);
    const cell_pattern pattern = pattern_of_slot(&alone, 0);
    bool has_slot = cells->glyph_count < cgram_slots(cells->cell_height);
    for (int32_t slot = 0; slot < cells->glyph_count; slot++)
        has_slot |= pattern_of_slot(cells, slot) == pattern;
    return has_slot ? cells_add_glyph(cells, pattern) : rows[GLYPH_ROWS];
}

bool decode_string(const struct c_array *array, const struct tag *tag,
                   struct string_context context, struct sequence *sequence, lcdkit_error *err)
{
    const struct buffer *bytes = &array->bytes;
    if (!c_array_check(array, err))
        return false;
    if (bytes->size > UINT16_MAX || (context.cgram && context.cgram->bytes.size != CGRAM_BYTES) ||
        (context.glyphs && tag->packing.cell_height != GLYPH_ROWS))
        return fail(err, "the string %s is damaged; make the header again", array->name);
    struct cell_screen shape = {.columns = 1,
                                .rows = 1,
                                .cell_width = tag->packing.hp,
                                .cell_height = tag->packing.cell_height,
                                .has_cgram = context.cgram || context.glyphs,
                                .rom = rom_get((enum rom_id)tag->rom)};
    for (size_t i = 0, start = 0; i < bytes->size; i++) {
        shape.rows += bytes->data[i] == '\n';
        start = bytes->data[i] == '\n' ? i + 1 : start;
        shape.columns = max32(shape.columns, (int32_t)(i + 1 - start));
    }
    shape.stride = shape.columns;
    if (context.cgram) {
        memcpy(shape.cgram, context.cgram->bytes.data, CGRAM_BYTES);
        shape.glyph_count = cgram_slots(shape.cell_height);
    }
    struct frame *frame = sequence_add(sequence, shape.columns * shape.cell_width,
                                       shape.rows * shape.cell_height, err);
    if (!frame)
        return false;
    frame->cells = shape;
    if (!cells_init(&frame->cells, err))
        return false;
    uint8_t *row = frame->cells.codes, *cell = row;
    for (size_t i = 0; i < bytes->size; i++) {
        if (bytes->data[i] == '\n') {
            row += shape.stride;
            cell = row;
        } else {
            *cell++ = code_of(bytes->data[i], context, &frame->cells);
        }
    }
    return cells_draw(&frame->cells, &frame->dots, err);
}
