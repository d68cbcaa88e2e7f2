/* Digits that are 2 to 4 rows high on an HD44780, built from a few shared pieces. */
#ifndef LCDKIT_CELLS_BIG_DIGITS_H
#define LCDKIT_CELLS_BIG_DIGITS_H

#include "cells/cells.h"

#define BIG_CHARACTERS "0123456789:.-"
enum { SMALLEST_BIG = 2, LARGEST_BIG = 4, BIG_COLUMNS = 3 };

/* The pieces of one size, loaded into the first CGRAM slots of a screen. */
struct big_font {
    int32_t rows;
    uint8_t code_of[16]; /* for each kind of piece */
};

/* Loads the pieces into `screen`, which must have an empty CGRAM of 5x8 glyphs. */
struct big_font big_font_load(int32_t rows, struct cell_screen *screen);
/* In columns; 0 for a character that has no big form. */
int32_t big_width(uint32_t character);
/* The code of one cell of a character that has a big form. */
uint8_t big_code(const struct big_font *font, uint32_t character, int32_t column, int32_t row);
/* The blank columns between two characters. A colon, a point and a space bring their own room. */
int32_t big_gap(uint32_t left, uint32_t right);
/* Beside big digits, a unit stands on their last row, and a raised sign on their first. */
static inline bool big_is_raised(uint32_t character)
{
    return character == U'°' || character == '\'' || character == '"';
}

#endif
