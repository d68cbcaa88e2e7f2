/* Pictures and screens of text as C. The "lcdkit:" comments are what 'lcdconv decode' reads. */
#include <stdio.h>
#include <string.h>

#include "emit/c_file.h"

enum { SKETCH_WIDTH = 128, SKETCH_HEIGHT = 64 };

/* 0 for a still, which has no such dimension. */
static size_t frame_dimension(const struct sequence *sequence)
{
    return sequence->count > 1 ? sequence->count : 0;
}

static void add_sketch(struct buffer *out, const struct bitmap *dots)
{
    if (dots->width > SKETCH_WIDTH || dots->height > SKETCH_HEIGHT)
        return;
    buffer_text(out, "/*\n");
    for (int32_t y = 0; y < dots->height; y++) {
        buffer_text(out, " * ");
        for (int32_t x = 0; x < dots->width; x++)
            buffer_byte(out, bitmap_get(dots, x, y) ? '#' : '.');
        buffer_text(out, "\n");
    }
    buffer_text(out, " */\n");
}

static void add_frame_bytes(struct buffer *out, const struct sequence *sequence,
                            const uint8_t *bytes, size_t size, size_t run)
{
    const bool nested = sequence->count > 1;
    buffer_text(out, nested ? "    {\n" : "");
    c_add_bytes(out, bytes, size, run, 1 + nested);
    buffer_text(out, nested ? "    },\n" : "");
}

static void add_dots_tag(struct c_file *file, const struct sequence *sequence, struct rect area,
                         int32_t chip)
{
    const struct artwork *art = file->job->art;
    const struct packing packing = art->packing;
    struct buffer *out = c_data(file);
    buffer_printf(out, "/* lcdkit: version=1,size=%dx%d,layout=%s", area.width, area.height,
                  layout_name(packing.layout));
    const struct {
        const char *key;
        int32_t value;
    } extras[] = {
        {"hp", packing.hp == 8 ? 0 : packing.hp},
        {"stride", packing.stride},
        {"cell", packing.cell_height > 8 ? packing.cell_height : 0},
        {"skip", art->consumer == FOR_GLCD ? 2 : 0},
        {"chip", chip + 1},
        {"frames", (int32_t)frame_dimension(sequence)},
    };
    for (size_t i = 0; i < COUNT_OF(extras); i++)
        if (extras[i].value)
            buffer_printf(out, ",%s=%d", extras[i].key, extras[i].value);
    buffer_text(out, " */\n");
}

static bool add_dots_array(struct c_file *file, const struct sequence *sequence, int32_t chip,
                           lcdkit_error *err)
{
    static const char *const suffixes[] = {NULL, "_chip1", "_chip2"};
    static const char *const placements[] = {
        [FOR_U8G2] = "U8X8_PROGMEM", [FOR_GLCD] = "LCDKIT_GLCD_FLASH"};
    const struct artwork *art = file->job->art;
    const struct rect area = chip_area(art, &sequence->frames[0].dots, chip);
    if (area.width == 0)
        return true;
    const size_t prefix = art->consumer == FOR_GLCD ? 2 : 0,
                 line = (size_t)pack_line_bytes(art->packing, area.width);
    add_dots_tag(file, sequence, area, chip);
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){
                  .suffix = suffixes[chip + 1],
                  .dimensions = {frame_dimension(sequence),
                                 prefix + pack_size(art->packing, area.width, area.height)},
                  .placement = placements[art->consumer],
              });
    bool ok = true;
    for (size_t i = 0; ok && i < sequence->count; i++) {
        struct buffer bytes = {0};
        ok = frame_bytes(art, &sequence->frames[i].dots, chip, &bytes, err) &&
             buffer_ok(&bytes, err);
        add_frame_bytes(out, sequence, bytes.data, bytes.size, prefix || line < 4 ? 0 : line);
        buffer_free(&bytes);
    }
    c_end_array(file);
    return ok;
}

static bool add_dots(struct c_file *file, const struct sequence *sequence, lcdkit_error *err)
{
    const struct artwork *art = file->job->art;
    const struct bitmap *dots = &sequence->frames[0].dots;
    if (art->packing.layout == LAYOUT_PAGES)
        c_define(file, "PAGES", divide_up(dots->height, 8));
    else if (art->packing.layout != LAYOUT_CGRAM)
        c_define(file, "STRIDE", pack_line_bytes(art->packing, dots->width));
    c_define(file, "SIZE",
             (int64_t)pack_size(art->packing, dots->width, dots->height) +
                 (art->consumer == FOR_GLCD ? 2 : 0));
    if (art->split) {
        c_define(file, "CHIP1_WIDTH", chip_area(art, dots, 0).width);
        c_define(file, "CHIP2_WIDTH", chip_area(art, dots, 1).width);
    }
    buffer_text(&file->declarations, "\n");
    add_sketch(c_data(file), dots);
    if (art->split)
        return add_dots_array(file, sequence, 0, err) && add_dots_array(file, sequence, 1, err);
    return add_dots_array(file, sequence, -1, err);
}

static void add_cgram(struct c_file *file, const struct sequence *sequence)
{
    buffer_text(c_data(file), "/* lcdkit: version=1,holds=cgram */\n");
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){.suffix = "_cgram",
                                     .dimensions = {frame_dimension(sequence), CGRAM_BYTES}});
    for (size_t i = 0; i < sequence->count; i++)
        add_frame_bytes(out, sequence, sequence->frames[i].cells.cgram, CGRAM_BYTES, 8);
    c_end_array(file);
}

static void add_lines(struct buffer *out, const struct cell_screen *cells, bool nested)
{
    enum { SLOT_0_ALIAS = 8 };
    buffer_text(out, nested ? "    {\n" : "");
    for (int32_t row = 0; row < cells->rows; row++) {
        uint8_t line[80];
        for (int32_t i = 0; i < cells->columns; i++) {
            const uint8_t code = cells->codes[row * cells->stride + i];
            line[i] = code ? code : SLOT_0_ALIAS;
        }
        buffer_text(out, nested ? "        " : "    ");
        c_add_string(out, line, (size_t)cells->columns);
        buffer_text(out, ",\n");
    }
    buffer_text(out, nested ? "    },\n" : "");
}

static void add_cells(struct c_file *file, const struct sequence *sequence)
{
    const struct cell_screen *first = &sequence->frames[0].cells;
    const size_t size = area_of(first->stride, first->rows);
    int32_t glyphs = 0;
    for (size_t i = 0; i < sequence->count; i++)
        glyphs = max32(glyphs, sequence->frames[i].cells.glyph_count);
    c_define(file, "COLUMNS", first->columns);
    c_define(file, "ROWS", first->rows);
    c_define(file, first->has_cgram ? "GLYPHS" : "STRIDE",
             first->has_cgram ? glyphs : first->stride);
    c_define(file, "SIZE", (int64_t)size);
    buffer_text(&file->declarations, "\n");
    add_sketch(c_data(file), &sequence->frames[0].dots);
    if (first->has_cgram)
        add_cgram(file, sequence);

    buffer_printf(c_data(file),
                  "/* lcdkit: "
                  "version=1,holds=codes,size=%dx%d,stride=%d,hp=%d,cell=%d,rom=%s,frames=%zu */\n",
                  first->columns, first->rows, first->stride, first->cell_width, first->cell_height,
                  rom_name(first->rom), sequence->count);
    const bool strings = sequence->is_text && first->has_cgram;
    const struct c_declaration lines = {
        "char",
        "_lines",
        {frame_dimension(sequence), (size_t)first->rows, (size_t)first->columns + 1},
        NULL};
    const struct c_declaration codes = {.dimensions = {frame_dimension(sequence), size}};
    struct buffer *out = c_begin_array(file, strings ? lines : codes);
    for (size_t i = 0; i < sequence->count; i++) {
        if (strings)
            add_lines(out, &sequence->frames[i].cells, sequence->count > 1);
        else
            add_frame_bytes(out, sequence, sequence->frames[i].cells.codes, size,
                            (size_t)first->stride);
    }
    c_end_array(file);
}

static void add_delays(struct c_file *file, const struct sequence *sequence)
{
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){
                  .type = "uint32_t", .suffix = "_delays_ms", .dimensions = {sequence->count}});
    for (size_t i = 0; i < sequence->count; i++)
        buffer_printf(out, "%s%d,%s", i % 10 ? " " : "    ", sequence->frames[i].delay_ms,
                      i % 10 == 9 || i + 1 == sequence->count ? "\n" : "");
    c_end_array(file);
}

static void describe_cells(struct c_file *file, const struct sequence *sequence)
{
    const struct cell_screen *cells = &sequence->frames[0].cells;
    if (!cells->has_cgram) {
        c_describe(
            file,
            "Layout: character RAM, one ROM code a byte, %d bytes a row, for Hp = %d and Vp = %d.",
            cells->stride, cells->cell_width, cells->cell_height);
        return;
    }
    c_describe(file,
               "Layout: write the _cgram array from CGRAM address 0, then the %s of ROM %s row by "
               "row. In CGRAM a byte is one row of a glyph, "
               "bit 4 leftmost, and a 1 is a driven dot.%s",
               sequence->is_text ? "strings, in the codes" : "codes", rom_name(cells->rom),
               sequence->is_text
                   ? " Slot 0 is written as its alias 8, so that it cannot end a string."
                   : "");
}

static void describe(struct c_file *file)
{
    static const char *const calls[] = {
        [FOR_GFX] = "Adafruit GFX: display.drawBitmap(x, y, data, WIDTH, HEIGHT, colour)",
        [FOR_U8G2] = "u8g2: drawXBMP(x, y, WIDTH, HEIGHT, data). Not drawXBM, which reads RAM",
        [FOR_GLCD] = "openGLCD: GLCD.DrawBitmap(data, x, y). The first two bytes are the size",
    };
    const struct artwork *art = file->job->art;
    const struct sequence *first = art->sequences;
    char subject[200];
    if (art->count > 1)
        snprintf(subject, sizeof subject, "%zu pictures", art->count);
    else
        snprintf(subject, sizeof subject, "%s: %dx%d dots", name_of(file->job, first),
                 first->frames[0].dots.width, first->frames[0].dots.height);
    if (art->panel)
        c_describe(file, "%s, for %s (%s).", subject, art->panel->name,
                   art->panel->controller->name);
    else
        c_describe(file, "%s.", subject);
    if (first->frames[0].cells.codes)
        describe_cells(file, first);
    else
        c_describe_layout(file, art->packing);
    if (art->consumer != FOR_NONE)
        c_describe(file, "Draw it with %s.", calls[art->consumer]);
}

bool emit_c_pictures(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    struct c_file file = {.job = job, .includes = placement_lines(art->consumer)};
    describe(&file);
    bool ok = true;
    for (const struct sequence *sequence = art->sequences;
         ok && sequence < art->sequences + art->count; sequence++) {
        file.name = name_of(job, sequence);
        c_define(&file, "WIDTH", sequence->frames[0].dots.width);
        c_define(&file, "HEIGHT", sequence->frames[0].dots.height);
        if (sequence->count > 1)
            c_define(&file, "FRAMES", (int64_t)sequence->count);
        if (sequence->frames[0].cells.codes)
            add_cells(&file, sequence);
        else
            ok = add_dots(&file, sequence, err);
        if (sequence->count > 1)
            add_delays(&file, sequence);
    }
    file.name = name_of(job, art->sequences);
    return c_finish(&file, ok);
}
