/* A font as a MicroPython module: for the Writer class of micropython-font-to-py, or for CGRAM. */
#include "emit/font_fields.h"
#include "emit/py_file.h"
#include "emit/py_recipes.h"
#include "emit/source_part.h"

/* An entry of the index: the code, the offset of its rows, and its width. */
enum { CODE_BYTES = 3, OFFSET_BYTES = 4, WIDTH_BYTES = 2 };

static void add_number(struct buffer *out, size_t value, int32_t bytes)
{
    while (bytes-- > 0)
        buffer_byte(out, (uint8_t)(value >> 8 * bytes));
}

static void add_icons(struct emit_job *job)
{
    const struct icons *icons = &job->art->icons;
    for (size_t i = 0; i < icons->count; i++) {
        py_assign((struct scope){job, "ICON", ICON_ORIGIN}, icons->items[i].label, true);
        buffer_printf(&job->out, "\"\\U%08x\"\n", icons->items[i].code);
    }
}

static int32_t width_of(const struct glyph *glyph)
{
    return glyph_in_box(glyph, BOX_IN_ADVANCE).advance;
}

static int32_t widest_glyph(const struct font *font)
{
    int32_t widest = 0;
    for (size_t i = 0; i < font->count; i++)
        widest = max32(widest, width_of(&font->glyphs[i]));
    return widest;
}

static void add_functions(const struct font *font, struct buffer *out)
{
    const int32_t widest = widest_glyph(font);
    int32_t narrowest = widest;
    for (size_t i = 0; i < font->count; i++)
        narrowest = min32(narrowest, width_of(&font->glyphs[i]));
    const struct {
        const char *name;
        int32_t value;
        bool is_flag;
    } functions[] = {
        {"height", font_height(font), false},
        {"baseline", font->ascent, false},
        {"max_width", widest, false},
        {"hmap", true, true},
        {"reverse", false, true},
        {"monospaced", widest == narrowest, true},
        {"min_ch", (int32_t)font->glyphs->code, false},
        {"max_ch", (int32_t)font->glyphs[font->count - 1].code, false},
    };
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        buffer_printf(out, "\n\ndef %s():\n    return ", functions[i].name);
        if (functions[i].is_flag)
            buffer_text(out, functions[i].value ? "True\n" : "False\n");
        else
            buffer_printf(out, "%d\n", functions[i].value);
    }
}

static bool add_glyphs(struct emit_job *job, lcdkit_error *err)
{
    const struct font *font = &job->art->font;
    struct buffer rows = {0}, index = {0};
    struct character_list widened = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < font->count; i++) {
        const struct glyph glyph = glyph_in_box(&font->glyphs[i], BOX_IN_ADVANCE);
        struct bitmap cell = {0};
        if (glyph.advance != font->glyphs[i].advance && bitmap_count(&glyph.dots))
            character_list_add(&widened, font_character(font, glyph.code), "");
        add_number(&index, glyph.code, CODE_BYTES);
        add_number(&index, rows.size, OFFSET_BYTES);
        add_number(&index, (size_t)glyph.advance, WIDTH_BYTES);
        ok = font_draw_cell(font, &glyph, glyph.advance, 0, &cell, err);
        if (ok)
            pack(&cell, (struct packing){.layout = LAYOUT_ROWS_MSB}, &rows);
        bitmap_free(&cell);
    }
    if (widened.count)
        note(job->art->notes,
             "the Writer class cannot let letters overlap, so these are made wider to hold their "
             "ink: %s",
             widened.text);
    ok = ok && buffer_ok(&rows, err) && buffer_ok(&index, err);
    if (ok) {
        py_array((struct scope){job, "_rows", NULL}, "", rows.data, rows.size, 1);
        buffer_text(&job->out, "# For each glyph: its code in 3 bytes, the offset of its rows in "
                               "4, and its width in 2.\n");
        py_array((struct scope){job, "_index", NULL}, "", index.data, index.size, 1);
    }
    buffer_free(&rows);
    buffer_free(&index);
    return ok;
}

/* With no space in the font, a blank is as wide as a digit, so that padded numbers line up. */
static void add_substitutes(const struct font *font, struct buffer *out)
{
    const struct glyph *question_mark = font_find(font, '?'), *blank = font_find(font, ' ');
    if (!blank)
        blank = font_find(font, '0');
    buffer_text(out, "\n\n# For a character that the font lacks: the index of the question mark, "
                     "and the width of a blank.\n");
    if (question_mark)
        buffer_printf(out, "_MISSING = %zu\n", (size_t)(question_mark - font->glyphs));
    else
        buffer_text(out, "_MISSING = None\n");
    buffer_printf(out, "_BLANK = %d\n", max32(1, blank ? width_of(blank) : widest_glyph(font)));
}

static bool writer_takes(const struct font *font, const struct panel *panel)
{
    return !panel || (font_height(font) < panel->height && widest_glyph(font) < panel->width);
}

static bool add_writer_font(struct emit_job *job, lcdkit_error *err)
{
    const struct font *font = &job->art->font;
    const struct panel *panel = job->art->panel;
    const bool uses_writer = writer_takes(font, panel);
    if (!uses_writer)
        note(
            job->art->notes,
            "the Writer class takes only glyphs that are smaller than the panel's %dx%d dots, and "
            "these are up to %dx%d; the lines in the module's comment draw them without that class",
            panel->width, panel->height, widest_glyph(font), font_height(font));
    py_begin(job, "# The font's own licence covers this data.\n");
    py_describe_font(job, uses_writer);
    add_icons(job);
    add_functions(font, &job->out);
    add_substitutes(font, &job->out);
    if (!add_glyphs(job, err))
        return false;
    source_part_add(&job->out, "firmware/micropython/font.py", "lookup", NULL);
    return true;
}

static bool add_cell_font(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    const struct scope scope = {job, art->font_name, NULL};
    struct buffer bytes = {0};
    const bool ok = art->target->font_bytes(job, &bytes, err) && buffer_ok(&bytes, err);
    const size_t size = bytes.size / art->font.count;
    if (ok && art->character_rom) {
        py_begin(job, "# The external character ROM of an LC7981: address = code * 16 + row.\n\n");
        py_array(scope, "", bytes.data, bytes.size, 1);
    } else if (ok) {
        py_begin(job,
                 "# For each character, the rows to load into a slot of an HD44780's CGRAM.\n");
        py_describe_cell_font(job);
        buffer_text(&job->out, "\n");
        py_assign(scope, "", false);
        buffer_text(&job->out, "{\n");
        for (size_t i = 0; i < art->font.count; i++) {
            buffer_printf(&job->out, "    \"\\U%08x\":\n", art->font.glyphs[i].code);
            py_bytes(&job->out, bytes.data + i * size, size, "\",\n");
        }
        buffer_text(&job->out, "}\n");
        add_icons(job);
    }
    buffer_free(&bytes);
    return ok;
}

bool emit_python_font(struct emit_job *job, lcdkit_error *err)
{
    const bool has_cells = job->art->packing.layout == LAYOUT_CGRAM || job->art->character_rom;
    return has_cells ? add_cell_font(job, err) : add_writer_font(job, err);
}

bool emit_python_big_digits(struct emit_job *job, lcdkit_error *err)
{
    (void)err;
    const struct artwork *art = job->art;
    const struct scope scope = {job, name_of(job, art->sequences), NULL};
    py_begin(
        job,
        "# Load x_cgram from CGRAM address 0. Then x[character] holds the codes for each row.\n"
        "# Leave one blank column between two digits.\n");
    py_describe_big_digits(job);
    buffer_text(&job->out, "\n");
    py_array(scope, "cgram", art->sequences->frames->cells.cgram, CGRAM_BYTES, 1);
    py_assign(scope, "", false);
    buffer_text(&job->out, "{\n");
    for (const char *c = BIG_CHARACTERS; *c; c++) {
        buffer_printf(&job->out, "    \"%c\": (", *c);
        for (int32_t row = 0; row < art->big_font.rows; row++) {
            buffer_text(&job->out, row ? ", b\"" : "b\"");
            for (int32_t column = 0; column < big_width((uint32_t)*c); column++)
                buffer_printf(&job->out, "\\x%02x",
                              big_code(&art->big_font, (uint32_t)*c, column, row));
            buffer_text(&job->out, "\"");
        }
        buffer_text(&job->out, "),\n");
    }
    buffer_text(&job->out, "}\n");
    return true;
}
