#include "emit/c_cells.h"

#include "emit/c_frames.h"

static void add_cgram(struct c_file *file, const struct sequence *sequence)
{
    buffer_text(c_data(file), CGRAM_TAG);
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){.suffix = "_cgram",
                                     .dimensions = {frame_dimension(sequence), CGRAM_BYTES}});
    for (size_t i = 0; i < sequence->count; i++)
        add_frame_bytes(out, sequence, sequence->frames[i].cells.cgram, CGRAM_BYTES, 8);
    c_end_array(file);
}

static void add_lines(struct buffer *out, const struct cell_screen *cells, bool nested)
{
    buffer_text(out, nested ? "    {\n" : "");
    for (int32_t row = 0; row < cells->rows; row++) {
        uint8_t line[80];
        for (int32_t i = 0; i < cells->columns; i++) {
            line[i] = code_in_string(cells->codes[row * cells->stride + i]);
        }
        buffer_text(out, nested ? "        " : "    ");
        c_add_string(out, line, (size_t)cells->columns);
        buffer_text(out, ",\n");
    }
    buffer_text(out, nested ? "    },\n" : "");
}

void add_codes_tag_text(struct buffer *out, const struct cell_screen *cells, size_t frames)
{
    buffer_printf(out, "version=1,holds=codes,size=%dx%d,stride=%d,hp=%d,cell=%d,rom=%s,frames=%zu",
                  cells->columns, cells->rows, cells->stride, cells->cell_width, cells->cell_height,
                  rom_name(cells->rom), frames);
}

void add_codes_tag(struct buffer *out, const struct cell_screen *cells, size_t frames)
{
    buffer_text(out, "/* lcdkit: ");
    add_codes_tag_text(out, cells, frames);
    buffer_text(out, " */\n");
}

void add_cells(struct c_file *file, const struct sequence *sequence, const char *suffix)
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
    add_ascii_art(c_data(file), &sequence->frames[0].dots);
    if (first->has_cgram)
        add_cgram(file, sequence);

    add_codes_tag(c_data(file), first, sequence->count);
    const bool strings = !suffix && sequence->is_text && first->has_cgram;
    const struct c_declaration lines = {
        .type = "char",
        .suffix = "_lines",
        .dimensions = {frame_dimension(sequence), (size_t)first->rows, (size_t)first->columns + 1}};
    const struct c_declaration codes = {.suffix = suffix,
                                        .dimensions = {frame_dimension(sequence), size}};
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

void describe_cells(struct c_file *file, const struct sequence *sequence)
{
    const struct cell_screen *cells = &sequence->frames[0].cells;
    if (!cells->has_cgram) {
        c_describe(file,
                   "Layout: character RAM. Each byte is one ROM code, and each row has %d bytes. "
                   "It is made for Hp = %d and Vp = %d%s.",
                   cells->stride, cells->cell_width, cells->cell_height,
                   cells->rom == rom_get(ROM_EXTERNAL) ? ", and an external ROM" : "");
        return;
    }
    c_describe(
        file,
        "Layout: write the _cgram array from CGRAM address 0, then the %s of ROM %s row by row. In "
        "CGRAM, each byte holds one row of a glyph, with bit 4 at the left. A 1 is a driven dot.%s",
        sequence->is_text ? "strings, in the codes" : "codes", rom_name(cells->rom),
        sequence->is_text
            ? " The glyph in slot 0 is printed with code 8, since the byte 0 would end a string."
            : "");
}
