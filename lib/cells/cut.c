/* A picture as character cells: exactly if CGRAM can hold it, or else by clustering. */
#include "cells/cells.h"

enum { MOST_CELLS = 160, MOST_SLOTS = 8 };

struct cell {
    cell_pattern pattern;
    uint8_t rom_code; /* the closest that the ROM offers */
    int32_t rom_error;
};

struct cut {
    struct cell cells[MOST_CELLS];
    int32_t count;
    cell_pattern glyphs[MOST_SLOTS];
    int32_t glyph_count;
};

static void offer_rom_code(struct cut *cut, cell_pattern pattern, uint8_t code)
{
    for (struct cell *cell = cut->cells; cell < cut->cells + cut->count; cell++) {
        const int32_t error = count_bits(cell->pattern ^ pattern);
        if (error < cell->rom_error) {
            cell->rom_error = error;
            cell->rom_code = code;
        }
    }
}

/* Only ASCII that stays above the baseline: elsewhere the chips' shapes differ more from ours. */
static void offer_rom_letters(struct cut *cut, const struct cell_screen *screen)
{
    for (int32_t code = '!'; code <= 'z'; code++) {
        const cell_pattern pattern =
            pattern_of_rom(screen->rom, (uint8_t)code, screen->cell_height);
        if (pattern >> 7 * CELL_WIDTH == 0)
            offer_rom_code(cut, pattern, (uint8_t)code);
    }
}

/* A picture of a whole screen of text, as the firmware library writes it on a computer, has these.
 */
static void offer_exact_matches(struct cut *cut, const struct cell_screen *screen)
{
    for (int32_t code = CGRAM_CODES; code <= UINT8_MAX; code++) {
        const cell_pattern pattern =
            pattern_of_rom(screen->rom, (uint8_t)code, screen->cell_height);
        for (struct cell *cell = cut->cells; cell < cut->cells + cut->count; cell++)
            if (cell->rom_error > 0 && cell->pattern == pattern)
                *cell = (struct cell){pattern, (uint8_t)code, 0};
    }
}

static int32_t count_needed(const struct cut *cut)
{
    int32_t needed = 0;
    for (int32_t i = 0; i < cut->count; i++) {
        int32_t first = 0;
        while (cut->cells[first].pattern != cut->cells[i].pattern)
            first++;
        needed += first == i && cut->cells[i].rom_error > 0;
    }
    return needed;
}

/* The glyph that serves a cell best, leaving out `without`, or -1 if the ROM does. */
static int32_t closest_glyph(const struct cut *cut, const struct cell *cell, int32_t without,
                             int32_t *error)
{
    int32_t closest = -1;
    *error = cell->rom_error;
    for (int32_t slot = 0; slot < cut->glyph_count; slot++) {
        const int32_t distance = count_bits(cell->pattern ^ cut->glyphs[slot]);
        if (slot != without && distance < *error) {
            *error = distance;
            closest = slot;
        }
    }
    return closest;
}

/* `others` holds each cell's error without the slot in question. */
static int32_t total_error(const struct cut *cut, const int32_t *others, cell_pattern glyph)
{
    int32_t total = 0;
    for (int32_t i = 0; i < cut->count; i++)
        total += min32(others[i], count_bits(cut->cells[i].pattern ^ glyph));
    return total;
}

/* Each dot as most of the cells that would use `glyph` have it. */
static cell_pattern majority(const struct cut *cut, const int32_t *others, cell_pattern glyph)
{
    enum { DOTS = CELL_WIDTH * 10 };
    int32_t votes[DOTS] = {0};
    for (int32_t i = 0; i < cut->count; i++)
        if (count_bits(cut->cells[i].pattern ^ glyph) < others[i])
            for (int32_t bit = 0; bit < DOTS; bit++)
                votes[bit] += cut->cells[i].pattern >> bit & 1 ? 1 : -1;
    for (int32_t bit = 0; bit < DOTS; bit++)
        if (votes[bit] != 0)
            glyph = (glyph & ~((cell_pattern)1 << bit)) | (cell_pattern)(votes[bit] > 0) << bit;
    return glyph;
}

/* Tries each cell as the seed of this slot's glyph. Returns whether one did better. */
static bool improve_slot(struct cut *cut, int32_t slot)
{
    int32_t others[MOST_CELLS];
    for (int32_t i = 0; i < cut->count; i++)
        closest_glyph(cut, &cut->cells[i], slot, &others[i]);
    const int32_t before = total_error(cut, others, cut->glyphs[slot]);
    int32_t best = before;
    for (int32_t i = -1; i < cut->count; i++) {
        if (i >= 0 && others[i] == 0)
            continue;
        const cell_pattern glyph =
            majority(cut, others, i < 0 ? cut->glyphs[slot] : cut->cells[i].pattern);
        const int32_t error = total_error(cut, others, glyph);
        if (error < best) {
            best = error;
            cut->glyphs[slot] = glyph;
        }
    }
    return best < before;
}

static void cluster(struct cut *cut, int32_t slots)
{
    cut->glyph_count = slots;
    for (bool improved = true; improved;) {
        improved = false;
        for (int32_t slot = 0; slot < slots; slot++)
            improved |= improve_slot(cut, slot);
    }
}

bool cells_from_picture(const struct bitmap *picture, struct cell_screen *screen, int32_t *needed,
                        lcdkit_error *err)
{
    const int32_t height = screen->cell_height;
    if (picture->width > screen->columns * CELL_WIDTH || picture->height > screen->rows * height)
        return fail(err,
                    "%dx%d dots are more than the panel's %dx%d; for bare cells of any size, give "
                    "--layout cgram",
                    picture->width, picture->height, screen->columns * CELL_WIDTH,
                    screen->rows * height);
    screen->stride = screen->columns = divide_up(picture->width, CELL_WIDTH);
    screen->rows = divide_up(picture->height, height);
    if (!cells_init(screen, err))
        return false;

    struct cut cut = {.count = screen->columns * screen->rows};
    for (int32_t i = 0; i < cut.count; i++) {
        cut.cells[i].pattern = pattern_at(picture, i % screen->columns * CELL_WIDTH,
                                          i / screen->columns * height, height);
        cut.cells[i].rom_error = INT32_MAX;
    }
    offer_rom_code(&cut, 0, ' ');
    uint8_t block;
    if (rom_find(screen->rom, U'█', &block))
        offer_rom_code(&cut, pattern_of_rom(screen->rom, block, height), block);

    *needed = count_needed(&cut);
    const bool exact = *needed <= cgram_slots(height);
    if (!exact) {
        offer_rom_letters(&cut, screen);
        offer_exact_matches(&cut, screen);
        cluster(&cut, cgram_slots(height));
    }
    for (int32_t i = 0; i < cut.count; i++) {
        const struct cell *cell = &cut.cells[i];
        int32_t error;
        const int32_t slot = closest_glyph(&cut, cell, -1, &error);
        if (exact && error > 0)
            screen->codes[i] = cells_add_glyph(screen, cell->pattern);
        else
            screen->codes[i] =
                slot < 0 ? cell->rom_code : cells_add_glyph(screen, cut.glyphs[slot]);
    }
    return true;
}
