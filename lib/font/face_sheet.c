#include <stdio.h>
#include <stdlib.h>

#include "dots/picture.h"
#include "font/charmap.h"
#include "font/face.h"

struct sheet {
    struct bitmap dots;
    int32_t cell_width;
    struct charmap cells; /* counted from 1, in reading order */
};

static uint32_t find(const struct face *face, uint32_t code)
{
    const struct sheet *sheet = face->state;
    return charmap_find(&sheet->cells, code);
}

static bool render(const struct face *face, uint32_t number, struct glyph *glyph, lcdkit_error *err)
{
    const struct sheet *sheet = face->state;
    const int32_t cell = (int32_t)number - 1, across = sheet->dots.width / sheet->cell_width;
    const struct rect area = {cell % across * sheet->cell_width, cell / across * face->ascent,
                              sheet->cell_width, face->ascent};
    glyph->top = face->ascent;
    glyph->advance = sheet->cell_width;
    return bitmap_cut(&glyph->dots, &sheet->dots, area, err);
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
    picture_free(&picture);
    if (ok && bitmap_count(dots) * 5 > area_of(dots->width, dots->height) * 3) {
        note(notes, "the sheet is mostly dark, so its light dots are taken as the glyphs");
        bitmap_invert(dots);
    }
    return ok;
}

static bool name_cells(struct sheet *sheet, const struct codes *order, size_t count,
                       lcdkit_error *err)
{
    for (uint32_t i = 0; i < count; i++)
        if (!charmap_add(&sheet->cells, order ? order->items[i] : ' ' + i, i + 1, err))
            return false;
    charmap_finish(&sheet->cells);
    return true;
}

bool face_open_sheet(struct face *face, const struct buffer *file, int32_t cell_width,
                     int32_t cell_height, const struct codes *order, const struct notes *notes,
                     lcdkit_error *err)
{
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
    if (!read_dots(file, notes, &sheet->dots, err))
        return false;
    const int32_t width = sheet->dots.width, height = sheet->dots.height;
    if (width % cell_width || height % cell_height)
        return fail(err, "%dx%d does not divide into cells of %dx%d; check --cell", width, height,
                    cell_width, cell_height);

    const size_t cells = area_of(width / cell_width, height / cell_height);
    const size_t named = min_size(cells, order ? order->count : '~' - ' ' + 1);
    if (cells - named >= (size_t)(width / cell_width))
        note(notes,
             "only the first %zu of its %zu cells are used, the first being %s; --range or --chars "
             "names them in order",
             named, cells, name_character(order && named ? order->items[0] : ' ').text);
    return name_cells(sheet, order, named, err);
}
