/* With no library named: fonts in lcdkit's own forms, which lcdkit-formats(7) defines. */
#include <stdlib.h>

#include "emit/embed.h"
#include "emit/font_fields.h"
#include "emit/recipe.h"
#include "targets/plain_recipe.h"
#include "targets/readers.h"

/* The three arrays grow side by side, as text. */
struct tables {
    uint32_t *codes; /* of each glyph */
    struct buffer bitmap, glyphs, ranges;
    size_t size, range_count;
    size_t range_glyph, range_offset; /* where the open range began */
    struct overflow overflow;
};

static void close_range(struct tables *tables, size_t end)
{
    buffer_printf(&tables->ranges, "    {0x%04X, %zu, %zu, %zu},\n",
                  tables->codes[tables->range_glyph], tables->range_offset, tables->range_glyph,
                  end - tables->range_glyph);
    tables->range_count++;
    tables->range_glyph = end;
    tables->range_offset = tables->size;
}

static bool add_glyph(struct tables *tables, const struct artwork *art, size_t index,
                      lcdkit_error *err)
{
    const struct font *font = &art->font;
    const struct glyph *glyph = &font->glyphs[index];
    const struct ink ink =
        font->cell_width ? (struct ink){.right = font->cell_width} : glyph_ink(glyph);
    /* The firmware looks for a character only in the ranges of its own Unicode plane. */
    const bool begins_plane = (tables->codes[index] & UINT16_MAX) == 0;
    if (index > 0 && (tables->codes[index] != tables->codes[index - 1] + 1 || begins_plane ||
                      tables->size - tables->range_offset > UINT16_MAX))
        close_range(tables, index);
    overflow_check(&tables->overflow, glyph->code, "width", ink.right - ink.left, 0, UINT8_MAX);
    overflow_check(&tables->overflow, glyph->code, "left", ink.left, INT8_MIN, INT8_MAX);
    overflow_check(&tables->overflow, glyph->code, "advance", glyph->advance, 0, UINT8_MAX);
    if (tables->overflow.glyphs.count)
        return true;
    buffer_printf(&tables->glyphs, "    {%zu, %d, %d, %d}, ", tables->size - tables->range_offset,
                  ink.right - ink.left, ink.left, glyph->advance);
    c_add_character(&tables->glyphs, font_character(font, glyph->code));

    struct bitmap dots;
    if (!font_draw_cell(font, glyph, ink.right - ink.left, -ink.left, &dots, err))
        return false;
    struct buffer bytes = {0};
    /* The stride of a panel is for its pictures. The rows of a glyph have no padding. */
    struct packing packing = art->packing;
    packing.stride = 0;
    pack(&dots, packing, &bytes);
    if (bytes.size > 0) {
        buffer_text(&tables->bitmap, "    ");
        c_add_character(&tables->bitmap, font_character(font, glyph->code));
    }
    c_add_bytes(&tables->bitmap, bytes.data, bytes.size, 0, 1);
    tables->size += bytes.size;
    tables->bitmap.failed |= bytes.failed;
    buffer_free(&bytes);
    bitmap_free(&dots);
    return true;
}

static void add_table(struct c_file *file, const char *type, const char *suffix, size_t count,
                      struct buffer *rows)
{
    struct buffer *out = c_begin_array(
        file,
        (struct c_declaration){.type = type, .suffix = suffix, .dimensions = {count ? count : 1}});
    buffer_text(out, count ? buffer_string(rows) : "    0,\n");
    out->failed |= rows->failed;
    c_end_array(file);
    buffer_free(rows);
}

/* A --glyph picture and a shaped cluster are no characters. They come last, and take private codes.
 */
static uint32_t *glyph_codes(const struct artwork *art, const struct notes *notes,
                             lcdkit_error *err)
{
    (void)notes;
    return font_written_codes(&art->font, err);
}

static void describe_call(struct c_file *file)
{
    static const char not_for_library[] =
        "lcd_text() of the firmware library reads UTF-8, so it cannot use a font in a code page; "
        "for that function, leave out --code-page";
    const struct artwork *art = file->job->art;
    if (layout_needs_own_code(art->packing.layout)) {
        c_describe(file, "This layout is for your own driver. lcd_text() of the firmware library "
                         "cannot draw it; for that function, leave out --layout.");
        return;
    }
    if (!art->font.page) {
        recipe_describe_font(file);
        return;
    }
    c_describe(file, "%s.", not_for_library);
    if (target_can(art->target, PRINTS_STRINGS))
        note(art->notes, "%s", not_for_library);
}

static bool add_indexed(struct c_file *file, lcdkit_error *err)
{
    struct emit_job *job = file->job;
    const struct font *font = &job->art->font;
    struct tables tables = {.codes = glyph_codes(job->art, job->art->notes, err)};
    if (!tables.codes)
        return false;
    bool ok = true;
    for (size_t i = 0; ok && i < font->count; i++)
        ok = add_glyph(&tables, job->art, i, err);
    close_range(&tables, font->count);

    font_file_describe(file, font->page ? "with an index" : "with a Unicode index");
    file->includes = embedded_text("firmware/font_types.h");
    c_describe_layout(file, job->art->packing);
    c_describe(file,
               "To draw code point c, find the range r that holds it. Its glyph is g = "
               "glyphs[r.glyph + c - r.first], and the dots begin at bitmap[r.offset + g.offset].");
    describe_call(file);
    if (font->cell_width)
        c_define(file, "WIDTH", font->cell_width);
    c_define(file, "GLYPHS", (int64_t)font->count);
    c_define(file, "RANGES", (int64_t)tables.range_count);
    wide_codes_define(file, tables.codes);
    free(tables.codes);
    add_table(file, NULL, "_bitmap", tables.size, &tables.bitmap);
    add_table(file, "lcdkit_font_glyph", "_glyphs", font->count, &tables.glyphs);
    add_table(file, "lcdkit_font_range", "_ranges", tables.range_count, &tables.ranges);
    return ok && overflow_report(&tables.overflow, job, "the font's index", err);
}

static bool add_cgram(struct c_file *file, lcdkit_error *err)
{
    struct emit_job *job = file->job;
    const struct font *font = &job->art->font;
    struct buffer bytes = {0};
    const bool ok = font_cell_bytes(job, &bytes, err) && buffer_ok(&bytes, err);
    const size_t size = bytes.size / font->count;
    font_file_describe(file, "for the CGRAM of an HD44780");
    c_describe_layout(file, job->art->packing);
    const struct recipe recipe = recipe_of(job->art);
    recipe_describe(file, recipe.position, recipe.cgram_glyph, NULL,
                    (struct call_names){.font = file->name, .macros = file->name});
    c_define(file, "GLYPHS", (int64_t)font->count);
    /* Loaded in order, glyph i is in slot i, whose alias cannot end a string. */
    for (size_t i = 0; i < font->count && i < CGRAM_BYTES / size; i++)
        define_glyph(file, font->glyphs[i].code, false, &(uint8_t){(uint8_t)(8 + i * size / 8)}, 1);
    if (job->art->icons.count && font->count > CGRAM_BYTES / size)
        note(job->art->notes,
             "CGRAM holds %zu of these %zu glyphs, so icons past those get no macro; choose fewer "
             "characters",
             CGRAM_BYTES / size, font->count);
    buffer_text(&file->declarations, "\n");
    struct buffer *out =
        c_begin_array(file, (struct c_declaration){.dimensions = {font->count, size}});
    for (size_t i = 0; ok && i < font->count; i++) {
        buffer_text(out, "    {");
        for (size_t row = 0; row < size; row++)
            buffer_printf(out, "0x%02X%s", bytes.data[i * size + row],
                          row + 1 < size ? ", " : "}, ");
        c_add_character(out, font_character(font, font->glyphs[i].code));
    }
    c_end_array(file);
    out = c_begin_array(file, (struct c_declaration){.type = "uint32_t",
                                                     .suffix = "_code_points",
                                                     .dimensions = {font->count}});
    for (size_t i = 0; i < font->count; i++)
        buffer_printf(out, "%s0x%04X,%s", i % 8 ? " " : "    ", font->glyphs[i].code,
                      i % 8 == 7 || i + 1 == font->count ? "\n" : "");
    c_end_array(file);
    buffer_free(&bytes);
    return ok;
}

static bool add_character_rom(struct c_file *file, lcdkit_error *err)
{
    struct emit_job *job = file->job;
    struct buffer bytes = {0};
    struct byte_codes codes;
    const bool ok = font_rom_bytes(job->art, &bytes, err) && buffer_ok(&bytes, err) &&
                    byte_codes_assign(job->art, &(struct notes){0}, &codes, err);
    font_file_describe(file, "as the external character ROM of an LC7981");
    c_describe(
        file,
        "Layout: address = code * 16 + row. Bit 0 is the dot at the left. A 1 is a driven dot.");
    if (ok) {
        byte_codes_define(file, &codes);
        c_add_bytes(c_begin_array(file, (struct c_declaration){.dimensions = {bytes.size}}),
                    bytes.data, bytes.size, 16, 1);
        c_end_array(file);
    }
    buffer_free(&bytes);
    return ok;
}

static bool add_font(struct c_file *file, lcdkit_error *err)
{
    const struct artwork *art = file->job->art;
    if (art->packing.layout == LAYOUT_CGRAM && art->strings)
        return fail_usage(err,
                          "lcd_text() draws a font in pages or rows; leave out --layout cgram");
    if (art->packing.layout == LAYOUT_CGRAM)
        return add_cgram(file, err);
    return art->character_rom ? add_character_rom(file, err) : add_indexed(file, err);
}

static bool font_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    if (panel_can(art->panel, HAS_TEXT_MODE) && art->packing.layout == LAYOUT_ROWS_LSB)
        return font_rom_bytes(art, out, err);
    return font_cell_bytes(job, out, err);
}

const struct target plain_target = {
    .name = "no library",
    .abilities = READS_UTF8,
    .font_readers = (const struct font_reader *const[]){&indexed_reader, &cgram_reader, &rom_reader,
                                                        &ssd1306_reader, NULL},
    .add_font = add_font,
    .font_bytes = font_bytes,
    .glyph_codes = glyph_codes,
    .choose_recipe = plain_recipe,
    .add_start = plain_add_start,
};

/* The firmware library draws those very forms. The name only asks for strings with a font,
 * and for upright data on a panel that is turned. */
const struct target lcdkit_target = {
    .name = "the firmware library",
    .abilities = PRINTS_STRINGS | READS_UTF8 | TURNS_DOTS,
    .add_font = add_font,
    .font_bytes = font_bytes,
    .glyph_codes = glyph_codes,
    .choose_recipe = plain_recipe,
    .add_start = plain_add_start,
};
