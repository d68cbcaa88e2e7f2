/* A screen of character codes, and the dots that it shows. */
#ifndef CELLS_CELLS_H
#define CELLS_CELLS_H

#include "core/bitmap.h"
#include "panel/panel.h"

/* The dots of one cell: row r is bits 5r to 5r+4, the highest leftmost, as in CGRAM. */
typedef uint64_t cell_pattern;

enum cursor { CURSOR_NONE, CURSOR_LINE, CURSOR_BLOCK, CURSOR_BLINK };
#define CURSOR_NAMES "none|line|block|blink"

struct cell_screen {
    int32_t columns, rows;
    int32_t stride;                  /* codes from one row to the next */
    int32_t cell_width, cell_height; /* in dots */
    bool has_cgram;
    const struct rom *rom;
    int32_t glyph_count; /* CGRAM slots in use, from the first on */
    uint8_t cgram[CGRAM_BYTES];
    uint8_t *codes; /* NULL where there is no screen of codes */
};

/* The shape of a whole screen of an HD44780, or of an LC7981 in character mode; no codes yet. */
struct cell_screen cells_of_panel(const struct panel *panel) PRIVATE_API(cells_of_panel);
/* Gives a screen that has its shape its codes: all spaces. */
bool cells_init(struct cell_screen *screen, lcdkit_error *err);
void cells_free(struct cell_screen *screen);

/* 8 slots of 8 bytes, or with the 5x10 font 4 of 16. */
int32_t cgram_slot_bytes(int32_t cell_height) PRIVATE_API(cgram_slot_bytes);
int32_t cgram_slots(int32_t cell_height) PRIVATE_API(cgram_slots);
/* Codes under 16 show CGRAM. These functions give the slot of a code, and the lowest code of a
 * slot. */
enum { CGRAM_CODES = 16 };
int32_t cgram_slot_of(uint8_t code, int32_t cell_height) PRIVATE_API(cgram_slot_of);
uint8_t cgram_code_of(int32_t slot, int32_t cell_height) PRIVATE_API(cgram_code_of);

/* Slot 0 is written as its alias, so that it cannot end a string. */
static inline uint8_t code_in_string(uint8_t code)
{
    return code ? code : CGRAM_CODES / 2;
}

/* The code that shows `pattern`, from a new slot if none holds it yet. A slot must be free. */
uint8_t cells_add_glyph(struct cell_screen *screen, cell_pattern pattern);

/* The cell whose top left dot is at (x, y). */
cell_pattern pattern_at(const struct bitmap *bitmap, int32_t x, int32_t y, int32_t cell_height);
cell_pattern pattern_of_slot(const struct cell_screen *screen, int32_t slot);
/* What a ROM code looks like. The shapes are the built-in font's, close to the chip's own. */
cell_pattern pattern_of_rom(const struct rom *rom, uint8_t code, int32_t cell_height)
    PRIVATE_API(pattern_of_rom);

/* A new bitmap of what the screen shows. */
bool cells_draw(const struct cell_screen *screen, struct bitmap *dots, lcdkit_error *err);

/*
 * Cuts a picture into the cells of `screen`, which comes from cells_of_panel() and is given the
 * picture's size. `needed` is the number of glyphs that an exact copy takes; if CGRAM has fewer,
 * the screen is the closest that could be found.
 */
bool cells_from_picture(const struct bitmap *picture, struct cell_screen *screen, int32_t *needed,
                        lcdkit_error *err);

#endif
