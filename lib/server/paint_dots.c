#include "server/paint_dots.h"

#include <stdlib.h>

#include "cells/big_digits.h"
#include "firmware/screen/bar.h"
#include "font/builtin.h"
#include "font/render.h"
#include "pack/pack.h"
#include "server/icons.h"

struct painter {
    const struct lettering *lettering;
    struct font others; /* the glyphs that are not ASCII */
    lcd_canvas canvas;
};

static void fill(lcd_canvas *canvas, int32_t x, int32_t y, int32_t width, int32_t height)
{
    lcd_fill(canvas, (int16_t)x, (int16_t)y, (int16_t)width, (int16_t)height);
}

static void clip(lcd_canvas *canvas, struct rect box)
{
    lcd_clip(canvas, (int16_t)box.x, (int16_t)box.y, (int16_t)box.width, (int16_t)box.height);
}

static void draw_character(struct painter *painter, uint32_t code, struct rect box)
{
    const struct font *ascii = &painter->lettering->ascii;
    const struct glyph *glyph = font_find(code <= '~' ? ascii : &painter->others, code);
    if (!glyph)
        return;
    const int32_t left = box.x + max32(box.width - glyph->advance, 0) / 2 + glyph->left;
    /* An accent that would rise above the cell pushes its letter down, as far as there is room. */
    const struct ink ink = glyph_ink(glyph);
    const int32_t push = max32(min32(ink.top - ascii->ascent, ascii->descent + ink.bottom), 0),
                  top = box.y + ascii->ascent - glyph->top + push;
    for (int32_t y = 0; y < glyph->dots.height; y++)
        for (int32_t x = 0; x < glyph->dots.width; x++)
            if (bitmap_get(&glyph->dots, x, y))
                fill(&painter->canvas, left + x, top + y, 1, 1);
}

/* Draws 5x7 dots in the middle of a box, each as a block of `wide` by `high` dots. */
static void draw_enlarged(lcd_canvas *canvas, const uint8_t *rows, struct rect box, int32_t wide,
                          int32_t high)
{
    const int32_t left = box.x + (box.width - CELL_WIDTH * wide) / 2,
                  top = box.y + (box.height - ICON_ROWS * high) / 2;
    for (int32_t y = 0; y < ICON_ROWS; y++)
        for (int32_t x = 0; x < CELL_WIDTH; x++)
            if (rows[y] >> (CELL_WIDTH - 1 - x) & 1)
                fill(canvas, left + x * wide, top + y * high, wide, high);
}

static void draw_icon(lcd_canvas *canvas, int32_t index, struct rect box)
{
    const int32_t scale = max32(min32(box.width / CELL_WIDTH, box.height / ICON_ROWS), 1);
    if (index == ICON_BLOCK)
        fill(canvas, box.x, box.y, box.width, box.height - 1);
    else
        draw_enlarged(canvas, server_icon_at(index)->rows, box, scale, scale);
}

/* The whole digit is drawn, and the clip box keeps the part that is in this cell. */
static void draw_digit(struct painter *painter, struct view_cell cell, struct rect box)
{
    static const uint8_t colon[ICON_ROWS] = {0, 0, 0x04, 0, 0x04, 0, 0};
    const bool is_colon = cell.value == BIG_COLON;
    const struct rect whole = {box.x - cell.column * box.width, box.y - cell.row * box.height,
                               (is_colon ? 1 : BIG_COLUMNS) * box.width,
                               view_digit_rows(&painter->lettering->shape) * box.height};
    draw_enlarged(&painter->canvas, is_colon ? colon : builtin_find('0' + cell.value)->rows, whole,
                  max32(BIG_COLUMNS * box.width / (CELL_WIDTH + 1), 1),
                  max32(whole.height / ICON_ROWS, 1));
}

/* A gap of one dot parts a bar from the one beside it. */
static void draw_bar(lcd_canvas *canvas, int32_t dots, bool is_upright, struct rect box)
{
    lcdkit_place(canvas, (int16_t)box.x, (int16_t)box.y, (int16_t)max32(box.width - is_upright, 1),
                 (int16_t)max32(box.height - !is_upright, 1));
    lcdkit_draw_bar(canvas, (int16_t)dots, is_upright);
}

static void draw_cell(struct painter *painter, struct view_cell cell, struct rect box)
{
    clip(&painter->canvas, box);
    switch ((enum view_kind)cell.kind) {
    case VIEW_CHARACTER:
        draw_character(painter, cell.value, box);
        break;
    case VIEW_HBAR:
    case VIEW_VBAR:
        draw_bar(&painter->canvas, (int32_t)cell.value, cell.kind == VIEW_VBAR, box);
        break;
    case VIEW_ICON:
        draw_icon(&painter->canvas, (int32_t)cell.value, box);
        break;
    case VIEW_DIGIT:
        draw_digit(painter, cell, box);
        break;
    case VIEW_BLANK:
        break;
    }
}

/* The grid lies in the middle of the panel. */
static struct rect box_of_cell(const struct lettering *lettering, int32_t column, int32_t row)
{
    const struct cell_screen *shape = &lettering->shape;
    const struct panel *panel = &lettering->options->panel;
    const int32_t width = shape->cell_width, height = shape->cell_height;
    return (struct rect){panel->width % width / 2 + column * width,
                         panel->height % height / 2 + row * height, width, height};
}

static void draw_view(struct painter *painter, const struct view *view)
{
    const struct cell_screen *shape = &painter->lettering->shape;
    const struct view_cell *cell = view->cells;
    for (int32_t row = 0; row < shape->rows; row++) {
        for (int32_t column = 0; column < shape->columns; column++, cell++) {
            struct rect box = box_of_cell(painter->lettering, column, row);
            if (cell->kind == VIEW_CHARACTER && column + 1 < shape->columns &&
                cell[1].value == RIGHT_HALF)
                box.width *= 2;
            if (cell->kind != VIEW_BLANK)
                draw_cell(painter, *cell, box);
        }
    }
    if (view->cursor == CURSOR_NONE)
        return;
    const struct rect box = box_of_cell(painter->lettering, view->cursor_column, view->cursor_row);
    const int32_t height = view->cursor == CURSOR_BLOCK ? box.height : 1;
    lcd_unclip(&painter->canvas);
    painter->canvas.mode = LCD_DOTS_INVERT;
    fill(&painter->canvas, box.x, box.y + box.height - height, box.width, height);
}

static bool render_others(struct lettering *lettering, const struct codes *characters,
                          struct font *font, lcdkit_error *err)
{
    struct typeface *typeface = &lettering->job.typeface;
    struct codes set = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < characters->count; i++)
        ok = characters->items[i] <= '~' || codes_add(&set, characters->items[i], err);
    ok = ok && (set.count == 0 || typeface_render(typeface, &set, font, err));
    codes_free(&set);
    return ok;
}

bool paint_dots(struct lettering *lettering, const struct view *view,
                const struct codes *characters, struct frame *frame, lcdkit_error *err)
{
    const struct panel *panel = &lettering->options->panel;
    const struct packing packing = {.layout = LAYOUT_PAGES};
    struct painter painter = {.lettering = lettering};
    uint8_t *pages = allocate(pack_size(packing, panel->width, panel->height), 1, err);
    const bool ok = pages && render_others(lettering, characters, &painter.others, err) &&
                    bitmap_init(&frame->dots, panel->width, panel->height, err);
    if (ok) {
        lcd_canvas_init(&painter.canvas, pages, LCD_LAYOUT_PAGES, (int16_t)panel->width, 0,
                        (int16_t)panel->height);
        draw_view(&painter, view);
        unpack(pages, packing, &frame->dots);
    }
    font_free(&painter.others);
    free(pages);
    return ok;
}
