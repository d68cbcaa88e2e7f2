#include "cells/big_digits.h"

#include <string.h>

/*
 * The pieces: a full cell, bars at the top, at the bottom and at both, a dot in the middle and one
 * at the top, and corners that are rounded at the side that their sign suggests. [ and ] end a stem
 * at a top bar.
 */
static const char pieces[] = "#^_=op/`L,[]";
enum { CELL_ROWS = 8 };

/* Each character is its rows from the top, parted by spaces. A point is a blank cell. */
/* clang-format off */
static const char *const shapes[][sizeof BIG_CHARACTERS - 1] = {
    [2] = {"/^` L_,", "^#. _#_", "==` #__", "==` __,", "L_# ..#", "#== __,", "/== L_,", "^^# ./.",
           "/=` L_,", "/=` __,", "o o", ". o", "__ .."},
    [3] = {"/^` #.# [^]", "^#. .#. ^^^", "^^` /^] ^^^", "^^` .^# ^^]", "#.# ^^# ..^", "#^^ ^^` ^^]",
           "/^^ #^` [^]", "^^# ./] .^.", "/^` #^# [^]", "/^` [^# ^^]", "o o .", ". . p", ".. ^^ .."},
    [4] = {"/^` #.# #.# [^]", "^#. .#. .#. ^^^", "^^` __# #.. ^^^", "^^` ._# ..# ^^]",
           "#.# #_# ..# ..^", "#^^ #__ ..# ^^]", "/^^ #__ #.# [^]", "^^# ./] .#. .^.",
           "/^` #_# #.# [^]", "/^` #_# ..# ^^]", ". p p .", ". . . p", ".. __ .. .."},
};
/* clang-format on */

/* One row of a piece, bit 4 leftmost. Low digits have thinner bars, to keep their holes open. */
static uint8_t piece_row(char piece, int32_t y, int32_t rows)
{
    enum { FULL = 0x1F, DOT = 0x0E };
    static const uint8_t left_curve[] = {0x07, 0x0F}, right_curve[] = {0x1C, 0x1E};
    const int32_t bar = rows == SMALLEST_BIG ? 2 : 4;
    const bool in_top = y < bar, in_bottom = y >= CELL_ROWS - bar;
    if (piece == 'o')
        return y >= 3 && y <= 5 ? DOT : 0;
    if (piece == 'p')
        return y >= 1 && y <= 3 ? DOT : 0;
    if ((strchr("^[]", piece) && !in_top) || (piece == '_' && !in_bottom) ||
        (piece == '=' && !in_top && !in_bottom))
        return 0;
    int32_t from_corner = INT32_MAX;
    if (strchr("/`", piece))
        from_corner = y;
    if (strchr("L,", piece))
        from_corner = CELL_ROWS - 1 - y;
    if (strchr("[]", piece))
        from_corner = bar - 1 - y;
    if (from_corner >= (int32_t)COUNT_OF(left_curve))
        return FULL;
    return strchr("/L[", piece) ? left_curve[from_corner] : right_curve[from_corner];
}

static bool is_used(char piece, int32_t rows)
{
    for (size_t i = 0; i < COUNT_OF(shapes[rows]); i++)
        if (strchr(shapes[rows][i], piece))
            return true;
    return false;
}

static int32_t count_used(int32_t rows)
{
    int32_t count = 0;
    for (const char *piece = pieces; *piece; piece++)
        count += is_used(*piece, rows);
    return count;
}

struct big_font big_font_load(int32_t rows, struct cell_screen *screen)
{
    struct big_font font = {.rows = rows};
    uint8_t full;
    const bool rom_has_full = rom_find(screen->rom, U'█', &full);
    /* If the full cell needs a slot too, and there is none for it, the corners are square. */
    const bool is_square = count_used(rows) - rom_has_full > cgram_slots(CELL_ROWS);
    for (size_t i = 0; pieces[i]; i++) {
        char piece = pieces[i];
        if (is_square && strchr("/`L,", piece))
            piece = '#';
        cell_pattern pattern = 0;
        for (int32_t y = 0; y < CELL_ROWS; y++)
            pattern |= (cell_pattern)piece_row(piece, y, rows) << y * CELL_WIDTH;
        if (piece == '#' && rom_has_full)
            font.code_of[i] = full;
        else if (is_used(pieces[i], rows))
            font.code_of[i] = cells_add_glyph(screen, pattern);
    }
    return font;
}

static const char *shape_of(uint32_t character, int32_t rows)
{
    static const char characters[] = BIG_CHARACTERS;
    const char *found =
        character > 0 && character <= '~' ? strchr(characters, (int)character) : NULL;
    return found ? shapes[rows][found - characters] : NULL;
}

int32_t big_width(uint32_t character)
{
    const char *shape = shape_of(character, SMALLEST_BIG);
    return shape ? (int32_t)strcspn(shape, " ") : 0;
}

uint8_t big_code(const struct big_font *font, uint32_t character, int32_t column, int32_t row)
{
    const char piece = shape_of(character, font->rows)[row * (big_width(character) + 1) + column];
    return piece == '.' ? ' ' : font->code_of[strchr(pieces, piece) - pieces];
}

int32_t big_gap(uint32_t left, uint32_t right)
{
    return big_width(left) > 1 && big_width(right) > 1;
}
