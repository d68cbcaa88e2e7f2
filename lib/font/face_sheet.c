#include <stdio.h>
#include <stdlib.h>

#include "core/parse.h"
#include "dots/picture.h"
#include "font/charmap.h"
#include "font/face.h"

struct sheet {
    struct bitmap dots;
    int32_t cell_width, cell_height;
    struct charmap cells; /* counted from 1, in reading order */
};

static uint32_t find(const struct face *face, uint32_t code)
{
    const struct sheet *sheet = face->state;
    return charmap_find(&sheet->cells, code);
}

/* `cell` is counted from 0. */
static struct rect cell_area(const struct sheet *sheet, size_t cell)
{
    const int32_t across = sheet->dots.width / sheet->cell_width;
    return (struct rect){(int32_t)cell % across * sheet->cell_width,
                         (int32_t)cell / across * sheet->cell_height, sheet->cell_width,
                         sheet->cell_height};
}

static bool render(const struct face *face, uint32_t number, struct glyph *glyph, lcdkit_error *err)
{
    const struct sheet *sheet = face->state;
    glyph->top = face->ascent;
    glyph->advance = sheet->cell_width;
    return bitmap_cut(&glyph->dots, &sheet->dots, cell_area(sheet, number - 1), err);
}

static void close_sheet(struct face *face)
{
    struct sheet *sheet = face->state;
    bitmap_free(&sheet->dots);
    charmap_free(&sheet->cells);
    free(sheet);
}

static bool read_dots(const struct buffer *file, const struct notes *notes, struct bitmap *dots,
                      lcdkit_error *err)
{
    struct picture_options options = picture_defaults();
    options.threshold = THRESHOLD_AUTO;
    options.dither = DITHER_NONE;
    options.on_loss = LOSS_IS_IGNORED;
    struct picture picture = {.options = &options, .notes = notes};
    const bool ok = picture_decode(&picture, file->data, file->size, err);
    if (ok) {
        *dots = picture.frames[0].dots;
        picture.frames[0].dots = (struct bitmap){0};
    }
    if (ok && picture.count > 1)
        note(notes, "only the first of its %zu frames is cut into glyphs", picture.count);
    picture_free(&picture);
    if (ok && bitmap_count(dots) * 5 > area_of(dots->width, dots->height) * 3) {
        note(notes, "the sheet is mostly dark, so its light dots are taken as the glyphs");
        bitmap_invert(dots);
    }
    return ok;
}

static bool has_dots(const struct sheet *sheet, size_t cell)
{
    const struct rect area = cell_area(sheet, cell);
    for (int32_t y = 0; y < area.height; y++)
        for (int32_t x = 0; x < area.width; x++)
            if (bitmap_get(&sheet->dots, area.x + x, area.y + y))
                return true;
    return false;
}

static bool have_same_dots(const struct sheet *sheet, size_t cell, size_t other)
{
    const struct rect a = cell_area(sheet, cell), b = cell_area(sheet, other);
    for (int32_t y = 0; y < a.height; y++)
        for (int32_t x = 0; x < a.width; x++)
            if (bitmap_get(&sheet->dots, a.x + x, a.y + y) !=
                bitmap_get(&sheet->dots, b.x + x, b.y + y))
                return false;
    return true;
}

/* A blank cell may have any name, so that a space can stand for each gap in the sheet. */
static void note_hidden_cells(const struct sheet *sheet, const struct codes *order, size_t named,
                              const struct notes *notes)
{
    struct character_list repeated = {0};
    size_t nameless = 0;
    for (size_t cell = 0; cell < named; cell++) {
        const uint32_t code = order->items[cell];
        if (!has_dots(sheet, cell))
            continue;
        if (code == NO_CHARACTER)
            nameless++;
        else if (!have_same_dots(sheet, cell, charmap_find(&sheet->cells, code) - 1))
            character_list_add(&repeated, code, "");
    }
    if (repeated.count)
        note(notes,
             "cells that differ have the same character, %s, so only the first is used; give each "
             "cell a character of its own",
             repeated.text);
    if (nameless)
        note(notes,
             "left out %zu cell%s for which the code page has no printable character; name all "
             "cells with --range",
             nameless, plural(nameless));
}

static bool is_lacking(const struct face_request *request, uint32_t code)
{
    for (size_t i = 0; code <= LAST_CODE_POINT && i < request->earlier_count; i++)
        if (request->earlier[i].type->find(&request->earlier[i], code))
            return false;
    return true;
}

/* Whether the usual names give a cell a character that is wanted, and that no earlier face has. */
static bool supplies_characters(const struct face_request *request, size_t cells)
{
    const struct cell_names *names = request->cell_names;
    const struct codes *icons = request->icon_codes;
    bool supplies = false;
    if (!names) {
        for (uint32_t code = ' '; code <= '~' && code - ' ' < cells; code++)
            supplies |= is_lacking(request, code);
    } else if (names->readings->count == 0) {
        for (size_t i = 0; i < icons->count; i++) {
            const uint32_t code = icons->items[i];
            supplies |=
                code >= ' ' && code <= '~' && code - ' ' < cells && is_lacking(request, code);
        }
    }
    for (size_t reading = 0; names && reading < READING_COUNT; reading++)
        for (size_t i = 0; i < min_size(cells, names->readings[reading].count); i++)
            supplies |= is_lacking(request, names->readings[reading].items[i]);
    return supplies;
}

static bool name_icons(struct face *face, struct codes *icons, lcdkit_error *err)
{
    struct sheet *sheet = face->state;
    for (uint32_t i = 0; i < icons->count; i++)
        if (!charmap_add(&sheet->cells, icons->items[i], i + 1, err))
            return false;
    charmap_finish(&sheet->cells);
    codes_free(icons);
    face->holds_icons = true;
    return true;
}

static bool name_characters(struct sheet *sheet, size_t drawn, size_t cells,
                            struct cell_names *names, const struct notes *notes, lcdkit_error *err)
{
    if (names)
        cell_names_choose(names, drawn, cells, notes);
    const struct codes *order = names && names->chosen->count ? names->chosen : NULL;
    const size_t named = min_size(cells, order ? order->count : '~' - ' ' + 1);
    for (uint32_t i = 0; i < named; i++)
        if (!charmap_add(&sheet->cells, order ? order->items[i] : ' ' + i, i + 1, err))
            return false;
    charmap_finish(&sheet->cells);
    if (order)
        note_hidden_cells(sheet, order, named, notes);
    if (named < drawn)
        note(notes,
             "only the first %zu of its %zu cells are used, the first being %s; 'lcdconv font' "
             "needs one character for each cell, in order, from --range or --chars",
             named, cells, name_character(order ? order->items[0] : ' ').text);
    return true;
}

static bool name_cells(struct face *face, size_t cells, const struct face_request *request,
                       lcdkit_error *err)
{
    struct sheet *sheet = face->state;
    struct codes *icons = request->icon_codes;
    size_t drawn = cells; /* the blank cells at the end only fill the last rows */
    while (drawn > 0 && !has_dots(sheet, drawn - 1))
        drawn--;
    face->drawn_cells = drawn;
    const bool icons_fit = icons->count > 0 && icons->count >= drawn && icons->count <= cells;
    if (icons_fit && !supplies_characters(request, cells))
        return name_icons(face, icons, err);
    const struct cell_names *names = request->cell_names;
    if (icons_fit && names && names->readings->count > cells)
        note(request->notes,
             "its cells stand for the first characters of --range or --chars; if they are the "
             "icons, name the sheet after the font that has those characters");
    return name_characters(sheet, drawn, cells, request->cell_names, request->notes, err);
}

bool face_open_sheet(struct face *face, const struct buffer *file,
                     const struct face_request *request, lcdkit_error *err)
{
    const int32_t cell_width = request->options->cell_width,
                  cell_height = request->options->cell_height;
    static const struct face_type type = {.find = find, .render = render, .close = close_sheet};
    if (cell_width == 0)
        return fail_usage(
            err, "this is a picture; to cut it into glyphs, give their size with --cell WxH");
    struct sheet *sheet = allocate(1, sizeof *sheet, err);
    if (!sheet)
        return false;
    face->type = &type;
    face->state = sheet;
    face->sizes[face->size_count++] = face->ascent = face->line_height = cell_height;
    snprintf(face->family, sizeof face->family, "Sheet");
    sheet->cell_width = cell_width;
    sheet->cell_height = cell_height;
    if (!read_dots(file, request->notes, &sheet->dots, err))
        return false;
    const int32_t width = sheet->dots.width, height = sheet->dots.height;
    if (width % cell_width || height % cell_height)
        return fail(err, "%dx%d does not divide into cells of %dx%d; check --cell", width, height,
                    cell_width, cell_height);
    return name_cells(face, area_of(width / cell_width, height / cell_height), request, err);
}
