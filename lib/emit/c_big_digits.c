/* The big digits of an HD44780, as tables for firmware. */
#include <string.h>

#include "emit/c_cells.h"
#include "emit/c_frames.h"
#include "emit/recipe.h"

static void add_codes(struct c_file *file, const struct big_font *font)
{
    const struct c_declaration codes = {
        .dimensions = {strlen(BIG_CHARACTERS), (size_t)font->rows, BIG_COLUMNS}};
    struct buffer *out = c_begin_array(file, codes);
    for (const char *c = BIG_CHARACTERS; *c; c++) {
        buffer_text(out, "    {");
        for (int32_t row = 0; row < font->rows; row++) {
            buffer_text(out, row ? ", {" : "{");
            for (int32_t column = 0; column < BIG_COLUMNS; column++)
                buffer_printf(out, "%s0x%02X", column ? ", " : "",
                              column < big_width((uint32_t)*c)
                                  ? big_code(font, (uint32_t)*c, column, row)
                                  : ' ');
            buffer_text(out, "}");
        }
        buffer_text(out, "}, ");
        c_add_character(out, (uint32_t)*c);
    }
    c_end_array(file);
}

static void add_widths(struct c_file *file)
{
    uint8_t widths[sizeof BIG_CHARACTERS - 1];
    for (size_t i = 0; i < sizeof widths; i++)
        widths[i] = (uint8_t)big_width((uint32_t)BIG_CHARACTERS[i]);
    c_add_bytes(c_begin_array(file, (struct c_declaration){.suffix = "_widths",
                                                           .dimensions = {sizeof widths}}),
                widths, sizeof widths, sizeof widths, 1);
    c_end_array(file);
}

bool emit_c_big_digits(struct emit_job *job, lcdkit_error *err)
{
    (void)err;
    const struct artwork *art = job->art;
    const struct cell_screen *cells = &art->sequences->frames->cells;
    const struct string_wrappers *wrappers = art->target->wrappers;
    struct c_file file = {.job = job};
    c_begin_sequence(&file, art->sequences);
    c_describe(&file,
               "%s: the characters " BIG_CHARACTERS " for an HD44780 with ROM %s, %d rows high.",
               file.name, rom_name(cells->rom), cells->rows);
    const struct recipe recipe = recipe_of(art);
    recipe_describe(&file, recipe.position, recipe.big_digits, NULL,
                    (struct call_names){.name = file.name, .macros = file.name, .frame = ""});
    if (!wrappers)
        c_describe(&file,
                   "Write %s_cgram to the display, from CGRAM address 0. For the character with "
                   "index i, write the first %s_widths[i] codes "
                   "of %s[i][row] on each row. The digit n has index n. Leave one blank column "
                   "between two digits.",
                   file.name, file.name, file.name);
    if (wrappers)
        wrappers->add_support(&file);
    c_define(&file, "COUNT", (int64_t)strlen(BIG_CHARACTERS));
    c_define(&file, "ROWS", cells->rows);
    c_define(&file, "COLUMNS", BIG_COLUMNS);
    c_define(&file, "GLYPHS", cells->glyph_count);
    c_define(&file, "COLON", (int64_t)strcspn(BIG_CHARACTERS, ":"));
    c_define(&file, "POINT", (int64_t)strcspn(BIG_CHARACTERS, "."));
    c_define(&file, "MINUS", (int64_t)strcspn(BIG_CHARACTERS, "-"));
    buffer_text(&file.declarations, "\n");
    c_add_bytes(c_begin_array(
                    &file, (struct c_declaration){.suffix = "_cgram", .dimensions = {CGRAM_BYTES}}),
                cells->cgram, CGRAM_BYTES, 8, 1);
    c_end_array(&file);
    add_codes(&file, &art->big_font);
    add_widths(&file);
    if (wrappers) {
        wrappers->add_glyph_loader(&file,
                                   cells->glyph_count * cgram_slot_bytes(cells->cell_height));
        wrappers->add_big_digits_printer(&file);
    }
    return c_finish(&file, true);
}
