/*
 * All that the cells of a character screen can show. Pictures and text share this one table, and so
 * one allotment of CGRAM. While a file is compiled, a cell holds the number of its symbol, or 0.
 */
#ifndef LCDKIT_SCREEN_SYMBOLS_H
#define LCDKIT_SCREEN_SYMBOLS_H

#include "cells/cells.h"
#include "text/repertoire.h"

/* If the slots run out, the glyphs of the first kinds get them. */
enum glyph_rank { RANK_PICTURE, RANK_BAR, RANK_LETTER, RANK_SPARED_LETTER, RANK_GRAPH };

struct symbol {
    bool is_glyph;
    uint8_t byte; /* a code of the ROM; for a glyph, a byte that the file has no other use for */
    cell_pattern pattern;
    enum glyph_rank rank;
    uint8_t fallback; /* the symbol that shows if the glyph gets no slot; it was added earlier */
};

/* The bytes below CGRAM_CODES and the space cannot stand for anything else. */
enum { MOST_SYMBOLS = 256 - CGRAM_CODES - 1, MOST_GLYPH_ROW_BYTES = 12 };

/* Starts zeroed, with `shape` set. */
struct symbols {
    struct cell_screen shape;
    struct symbol items[1 + MOST_SYMBOLS];
    size_t count; /* without the blank one */
    bool has_overflowed;

    /* After symbols_finish(): as lcdkit_give_slots() takes them. */
    uint8_t glyphs[MOST_SYMBOLS * MOST_GLYPH_ROW_BYTES];
    size_t glyph_count;
};

/* These give the number of a symbol, and add it if it is new. */
uint8_t symbol_of_code(struct symbols *symbols, uint8_t code);
uint8_t symbol_of_glyph(struct symbols *symbols, cell_pattern pattern, enum glyph_rank rank,
                        uint8_t fallback);
/* From the ROM, or else from the built-in font, or else the ROM's character `plain`. */
uint8_t symbol_of_sign(struct symbols *symbols, uint32_t character, char plain);
/* From the ROM, or else from the glyphs that the repertoire has rendered. */
uint8_t symbol_of_letter(struct symbols *symbols, const struct repertoire *repertoire,
                         uint32_t character);
/* For a code of a screen that has a CGRAM of its own. */
uint8_t symbol_of_cell(struct symbols *symbols, const struct cell_screen *screen, uint8_t code);
/* Fills the `steps` + 1 blocks of a bar, as lcdkit_draw_blocks() takes them. */
enum { MOST_BLOCKS = 16 };
void symbols_of_blocks(struct symbols *symbols, int32_t steps, bool is_upright,
                       enum glyph_rank rank, uint8_t *blocks);

/* Fails if more symbols were asked for than there are bytes. */
bool symbols_check(const struct symbols *symbols, lcdkit_error *err);
/* Gives the glyphs their bytes, and makes their table. */
void symbols_finish(struct symbols *symbols);
/* Replaces numbers of symbols with their bytes. */
void symbols_to_bytes(const struct symbols *symbols, uint8_t *cells, size_t count);

#endif
