/* C++ for Arduino's LiquidCrystal, whose print() tells flash from RAM by the pointer's type. */
#include <stdio.h>

#include "emit/c_cells.h"
#include "emit/c_frames.h"
#include "emit/identifier.h"
#include "emit/recipe.h"
#include "emit/sketch.h"
#include "emit/source_part.h"
#include "targets/liquidcrystal_print.h"

static const char glyph_source[] = "firmware/liquidcrystal/glyphs.hpp";

static void add_support(struct c_file *file)
{
    c_add_flash_reader(file);
    c_add_support_part(file, "firmware/liquidcrystal/support.hpp", "support");
}

/* A variable of the function that has the name of the digits' array would hide that array. */
static void add_big_digits_printer(struct c_file *file)
{
    struct buffer capitals = {0}, other = {0};
    add_capitals(&capitals, file->name);
    buffer_printf(&other, "%s2", file->name);
    c_record_name(file, "_print");
    source_part_add(&file->declarations, glyph_source, "big digits",
                    (const struct rename[]){{"standin", file->name, IS_PREFIX},
                                            {"STANDIN", buffer_string(&capitals), IS_PREFIX},
                                            {file->name, buffer_string(&other), IS_WORD},
                                            {0}});
    file->declarations.failed |= capitals.failed || other.failed;
    buffer_free(&capitals);
    buffer_free(&other);
}

/* Defines the file's name as what print() takes for the array NAME_P. */
static void wrap_string(struct c_file *file)
{
    c_record_name(file, "");
    buffer_printf(&file->declarations,
                  "static const __FlashStringHelper *const %s =\n"
                  "    reinterpret_cast<const __FlashStringHelper *>(%s_P);\n",
                  file->name, file->name);
}

/* The same for NAME<suffix>_P, an array of pointers to such arrays. */
static void wrap_table(struct c_file *file, const char *suffix)
{
    c_record_name(file, suffix);
    buffer_printf(&file->declarations, "static const lcdkit_text_table %s%s = {%s%s_P};\n\n",
                  file->name, suffix, file->name, suffix);
}

/* Defines NAME_load_glyphs(lcd), which loads this many bytes of NAME_cgram. */
static void add_loader(struct c_file *file, int32_t bytes, bool has_frames)
{
    c_record_name(file, "_load_glyphs");
    const struct number_text slots = number_text(bytes / 8);
    source_part_add(&file->declarations, glyph_source, has_frames ? "frame loader" : "loader",
                    (const struct rename[]){{"standin", file->name, IS_PREFIX},
                                            {"animation", file->name, IS_PREFIX},
                                            {"SLOTS_IN_USE", slots.text, IS_WORD},
                                            {0}});
}

static void add_codes(struct buffer *text, const struct cell_screen *cells, int32_t row,
                      int32_t from, int32_t to)
{
    for (int32_t column = from; column < min32(to, cells->columns); column++)
        buffer_byte(text, code_in_string(cells->codes[row * cells->stride + column]));
}

static void pad(struct buffer *text, int32_t length)
{
    while (!text->failed && text->size < (size_t)length)
        buffer_byte(text, ' ');
}

/* The cursor runs through two lines of 40 codes. Rows 2 and 3 show the ends of those lines. */
static void add_in_ram_order(struct buffer *text, const struct panel *panel,
                             const struct cell_screen *cells)
{
    enum { LINE = 40 };
    const int32_t first_part = panel->split ? panel->columns / 2 : cells->columns;
    for (int32_t line = 0; line < min32(cells->rows, 2); line++) {
        for (int32_t row = line; row < cells->rows; row += 2) {
            pad(text, line * LINE + row / 2 * panel->columns);
            add_codes(text, cells, row, 0, first_part);
        }
    }
    pad(text, cells->columns > first_part ? LINE : 0);
    add_codes(text, cells, 0, first_part, cells->columns);
}

/* A string for each frame, or for each row of a still, and a table of them. */
static void add_table(struct c_file *file, const struct sequence *sequence, const char *suffix)
{
    const bool by_frame = sequence->count > 1;
    const size_t count = by_frame ? sequence->count : (size_t)sequence->frames[0].cells.rows;
    char name[32];
    for (size_t i = 0; i < count; i++) {
        struct buffer text = {0};
        if (by_frame)
            add_in_ram_order(&text, file->job->art->panel, &sequence->frames[i].cells);
        else
            add_codes(&text, &sequence->frames[0].cells, (int32_t)i, 0, INT32_MAX);
        snprintf(name, sizeof name, "%s_%zu_P", suffix, i);
        c_define_string(file, name, &text);
        buffer_free(&text);
    }
    snprintf(name, sizeof name, "%s_P", suffix);
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){.type = "char *const", .suffix = name, .dimensions = {count}});
    for (size_t i = 0; i < count; i++)
        buffer_printf(out, "    %s%s_%zu_P,\n", file->name, suffix, i);
    c_end_array(file);
    wrap_table(file, suffix);
}

static void add_sequence(struct c_file *file, const struct sequence *sequence)
{
    const struct cell_screen *cells = &sequence->frames[0].cells;
    int32_t glyphs = 0;
    for (size_t i = 0; i < sequence->count; i++)
        glyphs = max32(glyphs, sequence->frames[i].cells.glyph_count);
    if (sequence->count > 1)
        c_define(file, "FRAMES", (int64_t)sequence->count);
    add_cells(file, sequence, "_codes");
    add_loader(file, glyphs * cgram_slot_bytes(cells->cell_height), sequence->count > 1);
    add_table(file, sequence, sequence->count > 1 ? "" : "_lines");
    if (sequence->count > 1) {
        add_delays(file, sequence);
        return;
    }
    struct buffer text = {0};
    add_in_ram_order(&text, file->job->art->panel, cells);
    c_define_string(file, "_P", &text);
    wrap_string(file);
    buffer_text(&file->declarations, "\n");
    buffer_free(&text);
}

static bool write_screens(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    const char *name = name_of(job, art->sequences);
    struct c_file file = {.job = job};
    const bool moves = art->sequences->count > 1;
    c_describe(&file, "%s: characters for %s, in the codes of ROM %s.", name, art->panel->name,
               rom_name(art->panel->rom));
    recipe_describe(&file, NULL,
                    moves ? "$name_load_glyphs(@lcd, @frame);\n@lcd.print($name[@frame]);"
                          : "$name_load_glyphs(@lcd);\n@lcd.print($name);",
                    art->sequences, (struct call_names){.name = name, .macros = name});
    if (!moves)
        c_describe(&file,
                   "That prints all rows, with spaces from the end of one row to the start of the "
                   "next. To place one row, set the cursor and call lcd.print(%s_lines[row]).",
                   name);
    add_support(&file);
    bool ok = true;
    for (const struct sequence *sequence = art->sequences;
         ok && sequence < art->sequences + art->count; sequence++) {
        const struct cell_screen *cells = &sequence->frames[0].cells;
        c_begin_sequence(&file, sequence);
        ok = cells->codes && cells->has_cgram && (art->panel->chips == 1 || cells->rows <= 2);
        if (ok)
            add_sequence(&file, sequence);
        else
            error_set(err, LCDKIT_ERROR_USAGE,
                      "LiquidCrystal takes the character cells of one HD44780, which shows two "
                      "rows of a 40x4 module; use -p hd44780:40x2 for each half");
    }
    c_begin_sequence(&file, art->sequences);
    return c_finish(&file, ok);
}

static void wrap_string_table(struct c_file *file)
{
    wrap_table(file, "_table");
}

static void add_string_loader(struct c_file *file, int32_t cgram_bytes)
{
    add_loader(file, cgram_bytes, false);
}

static const struct string_wrappers wrappers = {
    .add_support = add_support,
    .suffix = "_P",
    .add_string = wrap_string,
    .add_table = wrap_string_table,
    .add_glyph_loader = add_string_loader,
    .add_printer = liquidcrystal_add_printer,
    .add_language_helpers = liquidcrystal_add_language_helpers,
    .add_big_digits_printer = add_big_digits_printer,
    .draw_rows = "// Values for printf may also follow a string that is in flash.\n"
                 "$name_print(@lcd, @column, @row, $text);",
    .draw_halves = "// The right half of this module is wired as a second line.\n"
                   "for (uint8_t @i = 0; $text[@i]; @i++) {\n"
                   "    @lcd.setCursor((@column + @i) % @half, @row + (@column + @i) / @half);\n"
                   "    @lcd.write((uint8_t)$text[@i]);\n"
                   "}",
    .draw_runtime = "static $name_slots @slots = {0};\n"
                    "$name_new_screen(&@slots); // Before each screen.\n"
                    "// Values for printf may also follow a string that is in flash.\n"
                    "$set_print(@lcd, @slots, @column, @row, $text);",
};

static bool add_start(struct sketch *sketch, lcdkit_error *err)
{
    const struct panel *panel = sketch->file.job->art->panel;
    if (!panel_can(panel, SHOWS_ONLY_CELLS) || panel->chips > 1)
        return sketch_lacks_driver(sketch, err);
    c_describe(&sketch->file,
               "The library LiquidCrystal comes with the Arduino IDE. Wire the module to the pins "
               "that the display's object below is given, or change their numbers there. Tie R/W "
               "to ground, and wire VO to the wiper of a 10k pot between +5 V and ground.");
    lines_add(&sketch->includes, "", "#include <LiquidCrystal.h>");
    lines_add(&sketch->objects, "",
              "LiquidCrystal @lcd(/* RS */ 12, /* E */ 11, /* DB4 to DB7 */ 5, 4, 3, 2);");
    const int32_t halves = panel->split ? 2 : 1;
    buffer_printf(&sketch->start, "@lcd.begin(%d, %d%s);%s", panel->columns / halves,
                  panel->rows * halves, panel->cell_height > 8 ? ", LCD_5x10DOTS" : "",
                  panel->split ? " // The one row of this module is wired as two." : "");
    return true;
}

const struct target liquidcrystal_target = {
    .name = "LiquidCrystal",
    .abilities = PRINTS_CELLS | NEEDS_CPP,
    .font_bytes = font_cell_bytes,
    .write_screens = write_screens,
    .wrappers = &wrappers,
    .recipe =
        {
            .remark = "// @lcd is your LiquidCrystal object, after its begin().",
            .position = "const uint8_t @column = 0, @row = 0;",
            .screen = "$name_print(@lcd, &@now, NULL); // Later, give the last values for NULL.",
            .screen_changes = "$name_print(@lcd, &@now, &@shown);",
            .clear = "@lcd.clear();",
            .set_font = "$set_load_glyphs(@lcd);",
            .text = "@lcd.setCursor(@column, @row);\n"
                    "@lcd.print($text);",
            .big_digits = "$name_load_glyphs(@lcd);\n"
                          "$name_print(@lcd, @column, @row, \"12:34\");",
        },
    .add_start = add_start,
};
