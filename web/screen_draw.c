/* The editor's picture of the glass, at the size that the page has room for. */
#include "screen_bridge.h"

#include "emit/preview.h"
#include "screen/conditions.h"
#include "screen/draw.h"
#include "screen/widest.h"

enum { RGBA = 4 };

static struct buffer pixels;

static void fill(const struct sheet *sheet, struct rect area, uint32_t colour)
{
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        uint8_t *pixel = pixels.data + (area_of(sheet->width, y) + (size_t)area.x) * RGBA;
        for (int32_t x = 0; x < area.width; x++) {
            for (int32_t shift = 16; shift >= 0; shift -= 8)
                *pixel++ = (uint8_t)(colour >> shift);
            *pixel++ = UINT8_MAX;
        }
    }
}

static bool paint(const struct sheet *sheet, const struct bitmap *dots)
{
    const struct glass *glass = &sheet->look.glass;
    if (!buffer_extend(&pixels, area_of(sheet->width, sheet->height) * RGBA))
        return false;
    fill(sheet, (struct rect){0, 0, sheet->width, sheet->height}, glass->backdrop);
    for (int32_t y = 0; y < dots->height; y++)
        for (int32_t x = 0; x < dots->width; x++)
            fill(sheet, sheet_dot(sheet, 0, x, y),
                 bitmap_get(dots, x, y) ? glass->driven_dot : glass->idle_dot);
    return true;
}

/* The grid is that of the places in the file: dots, or characters. */
static void add_grid(const struct screen_file *file, const struct sheet *sheet, struct buffer *out)
{
    const struct rect first = sheet_dot(sheet, 0, 0, 0),
                      next = sheet_dot(sheet, 0, file->in_cells ? file->shape.cell_width : 1,
                                       file->in_cells ? file->shape.cell_height : 1);
    buffer_printf(out, ",\"width\":%d,\"height\":%d,\"left\":%d,\"top\":%d", sheet->width,
                  sheet->height, first.x - sheet->x.cell_gap * file->in_cells / 2,
                  first.y - sheet->y.cell_gap * file->in_cells / 2);
    buffer_printf(out, ",\"stepX\":%d,\"stepY\":%d,\"columns\":%d,\"rows\":%d,\"inCells\":%d",
                  next.x - first.x, next.y - first.y, file->width, file->height, file->in_cells);
}

static void add_state(const struct screen_file *file, const struct readings *readings,
                      struct buffer *out)
{
    const uint32_t due_ms = screen_due_ms(file, readings);
    if (due_ms != UINT32_MAX)
        buffer_printf(out, ",\"dueMs\":%u", due_ms);
    buffer_text(out, ",\"shown\":[");
    for (size_t i = 0; i < file->item_count; i++) {
        if (item_is_shown(&file->items[i], readings)) {
            json_next(out);
            buffer_printf(out, "%zu", file->items[i].line);
        }
    }
    buffer_text(out, "]");
}

static void add_note(void *out, const char *message)
{
    json_next(out);
    json_string(out, message);
}

/* A reading that the file does not take, or no longer takes, leaves the example in its place. */
static void set_values(const struct screen_file *file, const struct strings *words,
                       struct readings *readings, struct buffer *out)
{
    const struct notes notes = {.handler = add_note, .context = out};
    buffer_text(out, "\"notes\":[");
    for (size_t i = 0; i + 1 < words->count; i += 2) {
        const int32_t index = value_list_find(&file->values, words->items[i]);
        lcdkit_error ignored;
        if (index >= 0 && !file->values.items[index].is_faulty)
            reading_set(&readings->items[index], &file->values.items[index], words->items[i + 1],
                        &notes, false, &ignored);
    }
    buffer_text(out, "]");
}

void page_screen_draw(const char *words, size_t size, uint32_t time_ms, bool is_widest,
                      int32_t width, int32_t height)
{
    const struct screen_file *file = loaded_screen();
    struct buffer *out = begin_result();
    struct strings list = {0};
    struct readings readings = {0};
    struct sequence sequence = {0};
    struct sheet sheet;
    lcdkit_error ignored;
    buffer_free(&pixels);
    bool ok = file && split_words(words, size, &list, &ignored) &&
              readings_init(&readings, &file->values, &file->examples, &ignored);
    if (ok) {
        buffer_text(out, "{");
        set_values(file, &list, &readings, out);
        readings.time_ms = time_ms;
        if (is_widest)
            make_widest(file, &readings);
        ok = screen_add_frame(file, &readings, &sequence, &ignored);
    }
    ok = ok && sheet_arrange(&sheet,
                             &(struct artwork){.sequences = &sequence,
                                               .count = 1,
                                               .panel = &file->options->panel,
                                               .preview_room = {0, 0, max32(width, 1), height}},
                             1, 1, &ignored);
    if (ok) {
        add_grid(file, &sheet, out);
        add_state(file, &readings, out);
        buffer_text(out, "}");
    }
    if (!ok || !paint(&sheet, &sequence.frames->dots))
        buffer_text(begin_result(), "null");
    sequence_free(&sequence);
    readings_free(&readings);
    strings_free(&list);
}

void page_screen_pixels(void)
{
    *begin_result() = pixels;
    pixels = (struct buffer){0};
}
