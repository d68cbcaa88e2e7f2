/* Test patterns, for finding out how a panel is wired and which ROM it has. */
#include <stdio.h>
#include <string.h>

#include "convert/asset.h"
#include "core/parse.h"
#include "font/builtin.h"

enum pattern { BLANK, SOLID, BORDER, CHECKER, CHIPS, ORIENTATION, ROM };
#define PATTERN_NAMES "blank|solid|border|checker|chips|orientation|rom"
enum { ROM_PAGE_MS = 3000, FIRST_CODE = 0x20, TELLING_ROW = 0xF0 };

/* Writes ASCII at a place given in dots, into the frame's cells if it has any. */
static void put_label(struct frame *frame, int32_t x, int32_t y, const char *text)
{
    struct cell_screen *cells = &frame->cells;
    for (int32_t i = 0; text[i]; i++) {
        if (cells->codes && x / cells->cell_width + i < cells->columns)
            cells->codes[y / cells->cell_height * cells->stride + x / cells->cell_width + i] =
                (uint8_t)text[i];
        const uint8_t *rows = builtin_find((uint8_t)text[i])->rows;
        for (int32_t dot = 0; !cells->codes && dot < BUILTIN_WIDTH * BUILTIN_HEIGHT; dot++)
            bitmap_set(&frame->dots, x + i * BUILTIN_ADVANCE + dot % BUILTIN_WIDTH,
                       y + dot / BUILTIN_WIDTH,
                       rows[dot / BUILTIN_WIDTH] >> (BUILTIN_WIDTH - 1 - dot % BUILTIN_WIDTH) & 1);
    }
}

static void draw_outline(struct bitmap *dots, struct rect area)
{
    bitmap_fill(dots, area, true);
    bitmap_fill(dots, (struct rect){area.x + 1, area.y + 1, area.width - 2, area.height - 2},
                false);
}

static void draw_chips(const struct panel *panel, struct frame *frame)
{
    const struct panel module = panel_unturned(panel);
    for (int32_t chip = 0; chip < panel->chips; chip++) {
        const char *label = chip ? "CHIP 2" : "CHIP 1";
        const int32_t width = panel_chip_width(panel);
        if (frame->cells.codes) {
            put_label(frame, 0, chip * 2 * panel->cell_height, label);
            continue;
        }
        const struct rect area = rect_turn((struct rect){chip * width, 0, width, module.height},
                                           module.width, module.height, -panel->quarter_turns);
        if (panel->quarter_turns % 2 && area.width < (int32_t)strlen(label) * BUILTIN_ADVANCE)
            label += strlen("CHIP ");
        draw_outline(&frame->dots, area);
        put_label(frame, area.x + (area.width - (int32_t)strlen(label) * BUILTIN_ADVANCE) / 2,
                  area.y + (area.height - BUILTIN_ASCENT) / 2, label);
    }
}

static void draw_orientation(const struct panel *panel, struct frame *frame)
{
    enum { CORNER = 12 };
    if (frame->cells.codes) {
        for (int32_t row = 0; row < panel->rows; row++)
            put_label(frame, 0, row * panel->cell_height,
                      (const char *const[]){"1 TOP LEFT", "2", "3", "4"}[row]);
        return;
    }
    for (int32_t y = 0; y < CORNER; y++)
        bitmap_fill(&frame->dots, (struct rect){0, y, CORNER - y, 1}, true);
    put_label(frame, CORNER + 2, 2, "TOP LEFT");
    bitmap_set(&frame->dots, panel->width - 1, panel->height - 1, true);
}

static void draw(enum pattern pattern, const struct panel *panel, struct frame *frame)
{
    const struct rect all = {0, 0, panel->width, panel->height};
    if (pattern == SOLID)
        bitmap_fill(&frame->dots, all, true);
    if (pattern == BORDER)
        draw_outline(&frame->dots, all);
    for (int32_t i = 0; pattern == CHECKER && i < all.width * all.height; i++)
        frame->dots.dots[i] = (i % all.width + i / all.width) % 2 == 0;
    if (pattern == CHIPS)
        draw_chips(panel, frame);
    if (pattern == ORIENTATION)
        draw_orientation(panel, frame);
}

static bool redraw(struct frame *frame, lcdkit_error *err)
{
    bitmap_free(&frame->dots);
    return cells_draw(&frame->cells, &frame->dots, err);
}

static bool add_drawing(enum pattern pattern, const struct panel *panel, struct sequence *sequence,
                        lcdkit_error *err)
{
    struct frame *frame = sequence_add(sequence, panel->width, panel->height, err);
    if (!frame || !bitmap_init(&frame->dots, panel->width, panel->height, err))
        return false;
    if (!panel_can(panel, SHOWS_ONLY_CELLS)) {
        draw(pattern, panel, frame);
        return true;
    }
    frame->cells = cells_of_panel(panel);
    const bool is_text = pattern >= CHIPS;
    if (is_text && !cells_init(&frame->cells, err))
        return false;
    draw(pattern, panel, frame);
    int32_t glyphs;
    return (is_text || cells_from_picture(&frame->dots, &frame->cells, &glyphs, err)) &&
           redraw(frame, err);
}

static void tell_roms_apart(const struct notes *notes)
{
    struct buffer text = {0};
    for (enum rom_id id = ROM_A00; id < ROM_EXTERNAL; id++) {
        buffer_text(&text, id == ROM_A00 ? "" : ", ");
        for (int32_t code = TELLING_ROW; code < TELLING_ROW + 4; code++)
            utf8_add(&text, rom_character(rom_get(id), (uint8_t)code));
        buffer_printf(&text, " is rom=%s", rom_name(rom_get(id)));
    }
    note(notes, "to tell which ROM it is, look at how the row marked %02X begins: %s", TELLING_ROW,
         buffer_string(&text));
    buffer_free(&text);
}

static bool add_rom_pages(const struct panel *panel, struct sequence *sequence,
                          const struct notes *notes, lcdkit_error *err)
{
    enum { LABEL = 3 };
    const struct cell_screen shape = panel->rom ? cells_of_panel(panel) : (struct cell_screen){0};
    if (shape.columns < LABEL + 4 || shape.rows < 1)
        return fail_usage(
            err, "the rom pattern needs a panel that has a character ROM, and at least 7 columns");
    const int32_t run = shape.columns >= LABEL + 16 ? 16 : shape.columns >= LABEL + 8 ? 8 : 4;
    for (int32_t code = FIRST_CODE; code <= UINT8_MAX;) {
        struct frame *frame = sequence_add(sequence, panel->width, panel->height, err);
        if (!frame)
            return false;
        frame->cells = shape;
        frame->delay_ms = ROM_PAGE_MS;
        if (!cells_init(&frame->cells, err))
            return false;
        for (int32_t row = 0; row < shape.rows && code <= UINT8_MAX; row++) {
            char label[LABEL + 1];
            snprintf(label, sizeof label, "%02X ", (uint8_t)code);
            put_label(frame, 0, row * shape.cell_height, label);
            for (int32_t i = 0; i < run; i++)
                frame->cells.codes[row * shape.stride + LABEL + i] = (uint8_t)code++;
        }
        if (!redraw(frame, err))
            return false;
    }
    if (shape.has_cgram)
        tell_roms_apart(notes);
    return true;
}

static bool make_pattern(lcdkit_asset *asset, const char *name, lcdkit_error *err)
{
    const struct panel *panel = options_require_panel(asset->options, err);
    int32_t pattern;
    if (!panel || !parse_choice(name, PATTERN_NAMES, &pattern, err))
        return false;
    struct sequence *sequence = asset_add_sequence(asset, asset->options->name, err);
    buffer_printf(&asset->art.command, "lcdpush pattern %s", name);
    return sequence && (pattern == ROM ? add_rom_pages(panel, sequence, asset->art.notes, err)
                                       : add_drawing((enum pattern)pattern, panel, sequence, err));
}

lcdkit_status lcdkit_asset_from_pattern(const lcdkit_options *options, const char *name,
                                        lcdkit_asset **asset, lcdkit_error *err)
{
    lcdkit_asset *made = asset_new(options, PRODUCT_PATTERN, err);
    return asset_finish(made, made && make_pattern(made, name, err), asset, err);
}
