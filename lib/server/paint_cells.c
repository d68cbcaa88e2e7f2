#include "server/paint_cells.h"

#include <stdlib.h>
#include <string.h>

#include "cells/big_digits.h"
#include "firmware/screen/cells.h"
#include "screen/symbols.h"
#include "server/icons.h"

struct painter {
    const struct lettering *lettering;
    struct symbols symbols;
    uint8_t blocks[2][MOST_BLOCKS]; /* lying and upright; made at their first use */
    struct cell_screen pieces;      /* its CGRAM holds those of `big` */
    struct big_font big;
};

static uint8_t symbol_of_bar(struct painter *painter, int32_t dots, bool is_upright)
{
    const struct cell_screen *shape = &painter->symbols.shape;
    const int32_t steps = is_upright ? shape->cell_height : shape->cell_width;
    if (!shape->has_cgram)
        return 2 * dots >= steps ? symbol_of_sign(&painter->symbols, U'█', '#') : 0;
    uint8_t *blocks = painter->blocks[is_upright];
    if (!blocks[steps])
        symbols_of_blocks(&painter->symbols, steps, is_upright, RANK_BAR, blocks);
    return blocks[dots];
}

static uint8_t symbol_of_icon(struct symbols *symbols, int32_t index)
{
    if (index == ICON_BLOCK)
        return symbol_of_sign(symbols, U'█', '#');
    const struct server_icon *icon = server_icon_at(index);
    cell_pattern pattern = 0;
    for (int32_t y = 0; y < ICON_ROWS; y++)
        pattern |= (cell_pattern)icon->rows[y] << y * CELL_WIDTH;
    /* The heartbeat must not take a slot from anything that carries information. */
    const bool is_heart = index == ICON_HEART_OPEN || index == ICON_HEART_FILLED;
    return symbol_of_glyph(symbols, pattern, is_heart ? RANK_GRAPH : RANK_LETTER,
                           symbol_of_code(symbols, (uint8_t)icon->plain));
}

/* For a panel that cannot hold the pieces of big digits. */
static char plain_digit_part(struct view_cell cell, int32_t rows)
{
    enum { SEGMENT_ROWS = 3 };
    static const char *const segments[SEGMENT_ROWS] = {" _     _  _     _  _  _  _  _  ",
                                                       "| |  | _| _||_||_ |_   ||_||_|.",
                                                       "|_|  ||_  _|  | _||_|  ||_| _|."};
    if (rows >= SEGMENT_ROWS)
        return (char)(cell.row < SEGMENT_ROWS
                          ? segments[cell.row][cell.value * BIG_COLUMNS + cell.column]
                          : ' ');
    const bool is_middle = cell.row == 0 && cell.column == (cell.value != BIG_COLON);
    return (char)(is_middle ? BIG_CHARACTERS[cell.value] : ' ');
}

static uint8_t symbol_of_digit(struct painter *painter, struct view_cell cell)
{
    const struct cell_screen *shape = &painter->symbols.shape;
    const int32_t rows = view_digit_rows(shape);
    if (!shape->has_cgram || cgram_slots(shape->cell_height) < 8 || rows < SMALLEST_BIG)
        return symbol_of_code(&painter->symbols, (uint8_t)plain_digit_part(cell, rows));
    if (!painter->big.rows)
        painter->big = big_font_load(rows, &painter->pieces);
    const uint32_t character = (uint32_t)BIG_CHARACTERS[cell.value];
    return symbol_of_cell(&painter->symbols, &painter->pieces,
                          big_code(&painter->big, character, cell.column, cell.row));
}

static uint8_t symbol_of(struct painter *painter, struct view_cell cell)
{
    switch ((enum view_kind)cell.kind) {
    case VIEW_CHARACTER:
        return symbol_of_letter(&painter->symbols, &painter->lettering->repertoire, cell.value);
    case VIEW_HBAR:
    case VIEW_VBAR:
        return symbol_of_bar(painter, (int32_t)cell.value, cell.kind == VIEW_VBAR);
    case VIEW_ICON:
        return symbol_of_icon(&painter->symbols, (int32_t)cell.value);
    case VIEW_DIGIT:
        return symbol_of_digit(painter, cell);
    case VIEW_BLANK:
        break;
    }
    return 0;
}

/* `ram` is CGRAM, and then the codes. */
static void fill_ram(struct painter *painter, const struct view *view, uint8_t *ram)
{
    struct symbols *symbols = &painter->symbols;
    const struct cell_screen *shape = &symbols->shape;
    const uint16_t count = (uint16_t)area_of(shape->stride, shape->rows);
    uint8_t *codes = ram + CGRAM_BYTES;
    for (int32_t y = 0; y < shape->rows; y++)
        for (int32_t x = 0; x < shape->columns; x++)
            codes[y * shape->stride + x] = symbol_of(painter, view->cells[y * shape->columns + x]);
    symbols_finish(symbols);
    symbols_to_bytes(symbols, codes, count);
    lcdkit_end_cells(codes, count);
    if (shape->has_cgram)
        lcdkit_give_slots(ram, count, symbols->glyphs, (uint8_t)symbols->glyph_count,
                          (uint8_t)shape->cell_height);
}

bool paint_cells(struct lettering *lettering, const struct view *view,
                 const struct codes *characters, struct frame *frame, lcdkit_error *err)
{
    const struct cell_screen shape = lettering->shape;
    font_free(&lettering->repertoire.font);
    struct painter *painter = allocate(1, sizeof *painter, err);
    uint8_t *ram = allocate(CGRAM_BYTES + area_of(shape.stride, shape.rows), 1, err);
    bool ok = painter && ram && repertoire_render(&lettering->repertoire, characters, err);
    if (ok) {
        painter->lettering = lettering;
        painter->symbols.shape = painter->pieces = shape;
        fill_ram(painter, view, ram);
        ok = frame_take_cells(frame, &shape, shape.has_cgram ? ram : ram + CGRAM_BYTES, err);
    }
    frame->cursor = view->cursor;
    frame->cursor_column = view->cursor_column;
    frame->cursor_row = view->cursor_row;
    free(ram);
    free(painter);
    return ok;
}
