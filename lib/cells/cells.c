#include "cells/cells.h"

#include <stdlib.h>
#include <string.h>

#include "font/builtin.h"

/* No glyph of a ROM or of CGRAM is higher, though an LC7981's cell may be. */
enum { MOST_ROWS = 11, ROW_MASK = (1 << CELL_WIDTH) - 1 };

struct cell_screen cells_of_panel(const struct panel *panel)
{
    if (panel_can(panel, SHOWS_ONLY_CELLS))
        return (struct cell_screen){.columns = panel->columns,
                                    .rows = panel->rows,
                                    .stride = panel->columns,
                                    .cell_width = CELL_WIDTH,
                                    .cell_height = panel->cell_height,
                                    .has_cgram = true,
                                    .rom = panel->rom};
    return (struct cell_screen){.columns = panel->width / panel->hp,
                                .rows = panel->height / panel->vp,
                                .stride = panel_line_bytes(panel),
                                .cell_width = panel->hp,
                                .cell_height = panel->vp,
                                .rom = panel->rom};
}

bool cells_init(struct cell_screen *screen, lcdkit_error *err)
{
    screen->codes = allocate(area_of(screen->stride, screen->rows), 1, err);
    return screen->codes && memset(screen->codes, ' ', area_of(screen->stride, screen->rows));
}

void cells_free(struct cell_screen *screen)
{
    free(screen->codes);
    screen->codes = NULL;
}

int32_t cgram_slot_bytes(int32_t cell_height)
{
    return cell_height > 8 ? 16 : 8;
}

int32_t cgram_slots(int32_t cell_height)
{
    return CGRAM_BYTES / cgram_slot_bytes(cell_height);
}

int32_t cgram_slot_of(uint8_t code, int32_t cell_height)
{
    return code % 8 * 8 / cgram_slot_bytes(cell_height);
}

uint8_t cgram_code_of(int32_t slot, int32_t cell_height)
{
    return (uint8_t)(slot * cgram_slot_bytes(cell_height) / 8);
}

static cell_pattern pattern_of_rows(const uint8_t *rows, int32_t count)
{
    cell_pattern pattern = 0;
    for (int32_t y = 0; y < min32(count, MOST_ROWS); y++)
        pattern |= (cell_pattern)(rows[y] & ROW_MASK) << y * CELL_WIDTH;
    return pattern;
}

cell_pattern pattern_of_slot(const struct cell_screen *screen, int32_t slot)
{
    return pattern_of_rows(screen->cgram + slot * cgram_slot_bytes(screen->cell_height),
                           screen->cell_height);
}

uint8_t cells_add_glyph(struct cell_screen *screen, cell_pattern pattern)
{
    int32_t slot = 0;
    while (slot < screen->glyph_count && pattern_of_slot(screen, slot) != pattern)
        slot++;
    screen->glyph_count = max32(screen->glyph_count, slot + 1);
    for (int32_t y = 0; y < screen->cell_height; y++)
        screen->cgram[slot * cgram_slot_bytes(screen->cell_height) + y] =
            pattern >> y * CELL_WIDTH & ROW_MASK;
    return cgram_code_of(slot, screen->cell_height);
}

static int32_t bit_of(int32_t x, int32_t y)
{
    return y * CELL_WIDTH + CELL_WIDTH - 1 - x;
}

cell_pattern pattern_at(const struct bitmap *bitmap, int32_t x, int32_t y, int32_t cell_height)
{
    cell_pattern pattern = 0;
    for (int32_t row = 0; row < cell_height; row++)
        for (int32_t column = 0; column < CELL_WIDTH; column++)
            pattern |= (cell_pattern)bitmap_get(bitmap, x + column, y + row) << bit_of(column, row);
    return pattern;
}

cell_pattern pattern_of_rom(const struct rom *rom, uint8_t code, int32_t cell_height)
{
    const uint32_t character = rom_character(rom, code);
    if (character == U'█')
        return ((cell_pattern)1 << min32(cell_height, MOST_ROWS) * CELL_WIDTH) - 1;
    const struct builtin_glyph *glyph = builtin_find(character);
    return glyph ? pattern_of_rows(glyph->rows, BUILTIN_HEIGHT) : 0;
}

bool cells_draw(const struct cell_screen *screen, struct bitmap *dots, lcdkit_error *err)
{
    const int32_t width = screen->cell_width, height = screen->cell_height;
    if (!bitmap_init(dots, screen->columns * width, screen->rows * height, err))
        return false;
    for (int32_t row = 0; row < screen->rows; row++) {
        for (int32_t column = 0; column < screen->columns; column++) {
            const uint8_t code = screen->codes[row * screen->stride + column];
            const cell_pattern pattern = screen->has_cgram && code < CGRAM_CODES
                                             ? pattern_of_slot(screen, cgram_slot_of(code, height))
                                             : pattern_of_rom(screen->rom, code, height);
            for (int32_t y = 0; y < min32(height, MOST_ROWS); y++)
                for (int32_t x = 0; x < CELL_WIDTH; x++)
                    bitmap_set(dots, column * width + x, row * height + y,
                               pattern >> bit_of(x, y) & 1);
        }
    }
    return true;
}
