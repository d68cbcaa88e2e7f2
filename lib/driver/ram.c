#include "driver/ram.h"

#include <string.h>

static bool made_for_another(const struct panel *panel, lcdkit_error *err)
{
    return fail_usage(
        err,
        "the frame was not converted for %s; use the same panel for both, and no layout of its own",
        panel->name);
}

/* In whole cells, since a shift within them would change every glyph. */
static bool centre_cells(const struct panel *panel, const struct cell_screen *cells,
                         struct ram *ram, lcdkit_error *err)
{
    if (!panel->rom || panel->quarter_turns)
        return made_for_another(panel, err);
    const struct cell_screen shape = cells_of_panel(panel);
    if (cells->has_cgram != shape.has_cgram || cells->cell_height != shape.cell_height ||
        cells->rom != shape.rom || cells->columns > shape.columns || cells->rows > shape.rows)
        return made_for_another(panel, err);
    uint8_t *codes = buffer_extend(&ram->bytes, area_of(shape.stride, shape.rows));
    if (!codes)
        return fail_memory(err);
    memset(codes, ' ', ram->bytes.size);
    codes += (shape.rows - cells->rows) / 2 * shape.stride + (shape.columns - cells->columns) / 2;
    for (int32_t row = 0; row < cells->rows; row++)
        memcpy(codes + row * shape.stride, cells->codes + row * cells->stride,
               (size_t)cells->columns);
    memcpy(ram->cgram, cells->cgram, CGRAM_BYTES);
    return true;
}

static bool centre_dots(const struct panel *panel, const struct bitmap *dots, struct ram *ram,
                        lcdkit_error *err)
{
    if (panel_can(panel, SHOWS_ONLY_CELLS))
        return made_for_another(panel, err);
    const struct packing packing = {.layout = panel->controller->layout,
                                    .hp = panel->hp,
                                    .stride = panel->hp ? panel_line_bytes(panel) : 0};
    const struct rect area = {-((panel->width - dots->width) / 2),
                              -((panel->height - dots->height) / 2), panel->width, panel->height};
    struct bitmap whole;
    if (!bitmap_cut(&whole, dots, area, err))
        return false;
    const bool ok = bitmap_turn_in_place(&whole, panel->quarter_turns, err);
    if (ok)
        pack(&whole, packing, &ram->bytes);
    bitmap_free(&whole);
    return ok && buffer_ok(&ram->bytes, err);
}

bool ram_from_frame(const struct panel *panel, const struct frame *frame, struct ram *ram,
                    lcdkit_error *err)
{
    struct ram made = {.is_text = frame->cells.codes != NULL};
    const bool ok = made.is_text ? centre_cells(panel, &frame->cells, &made, err)
                                 : centre_dots(panel, &frame->dots, &made, err);
    buffer_free(ok ? &ram->bytes : &made.bytes);
    if (ok)
        *ram = made;
    return ok;
}

void ram_place_cursor(const struct panel *panel, struct ram *ram, enum cursor cursor,
                      int32_t column, int32_t row)
{
    if (!ram->is_text || cursor == CURSOR_NONE)
        return;
    const struct cell_screen shape = cells_of_panel(panel);
    if (column < 0) {
        int32_t next = shape.columns * shape.rows - 1;
        while (next > 0 && ram->bytes.data[(next - 1) / shape.columns * shape.stride +
                                           (next - 1) % shape.columns] == ' ')
            next--;
        column = next % shape.columns;
        row = next / shape.columns;
    }
    ram->cursor = cursor;
    ram->cursor_column = column;
    ram->cursor_row = row;
}

bool ram_same_cursor(const struct ram *a, const struct ram *b)
{
    return a->cursor == b->cursor && a->cursor_column == b->cursor_column &&
           a->cursor_row == b->cursor_row;
}

void ram_copy_cursor(struct ram *shown, const struct ram *wanted)
{
    shown->cursor = wanted->cursor;
    shown->cursor_column = wanted->cursor_column;
    shown->cursor_row = wanted->cursor_row;
}
