#include "targets/plain_recipe.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "emit/c_firmware_guide.h"
#include "emit/embed.h"
#include "targets/oled_sketch.h"

/* The codes of a character display; NULL if the result is dots or a font. */
static const struct cell_screen *cells_of(const struct artwork *art)
{
    const bool has_codes = art->count && (art->sequences->frames->cells.codes ||
                                          (art->strings && art->font.count == 0));
    return has_codes ? &art->sequences->frames->cells : NULL;
}

static bool needs_cgram(const struct artwork *art)
{
    return cells_of(art) ? cells_of(art)->has_cgram : art->packing.layout == LAYOUT_CGRAM;
}

/* The panel, if one is named and can show the result. A decoded header may be for another kind. */
static const struct panel *suitable_panel(const struct artwork *art)
{
    if (cells_of(art) && !needs_cgram(art))
        return panel_can(art->panel, HAS_TEXT_MODE) ? art->panel : NULL;
    return panel_can(art->panel, SHOWS_ONLY_CELLS) == needs_cgram(art) ? art->panel : NULL;
}

static bool has_own_layout(const struct artwork *art)
{
    const struct panel *panel = suitable_panel(art);
    /* For a turned panel, the firmware library exists only in the panel's own layout. */
    return cells_of(art) || needs_cgram(art) ||
           (panel && (panel->quarter_turns || panel->controller->layout == art->packing.layout));
}

static bool has_driver(const struct artwork *art)
{
    return cells_of(art) || needs_cgram(art) ||
           (has_own_layout(art) && art->panel->controller->firmware_driver);
}

/* Whether the library has a function or a type of this name, or macros that begin with it. */
static bool is_library_name(const char *name)
{
    char as_function[sizeof(struct c_name) + 2];
    snprintf(as_function, sizeof as_function, "%s(", name);
    bool is_found =
        same_word(name, "lcd") || strcmp(name, "lcd_font") == 0 || strcmp(name, "lcd_canvas") == 0;
    for (const struct embedded_file *file = embedded_files;
         file->name && strncmp(name, "lcd_", strlen("lcd_")) == 0; file++)
        is_found |= strstr((const char *)file->text, as_function) != NULL;
    return is_found;
}

static void add_library_command(const struct artwork *art, struct buffer *out)
{
    buffer_text(out, "lcdconv firmware -p ");
    if (suitable_panel(art))
        add_panel_word(art, out);
    else
        buffer_text(out, "PANEL");
    if (!has_own_layout(art))
        buffer_printf(out, " --layout %s", layout_name(art->packing.layout));
    buffer_text(out, cells_of(art) && !needs_cgram(art) ? " --mode char" : "");
}

static void add_remark(const struct emit_job *job, struct buffer *out)
{
    const struct artwork *art = job->art;
    const char *library = firmware_library_beside(job->path ? path_base(job->path) : "");
    buffer_text(out, "// This command writes the firmware library:\n//     ");
    add_library_command(art, out);
    buffer_printf(out, " -o %s\n", library);
    if (!suitable_panel(art))
        buffer_text(out, "// Put the name of your panel in the place of PANEL.\n");
    buffer_printf(out, "// Include %s%s.", library,
                  has_driver(art) ? ", and call lcd_init() once before these lines" : "");
    bool clashes = is_library_name(art->font_name);
    for (size_t i = 0; i < job->sequence_names.count; i++)
        clashes |= is_library_name(job->sequence_names.items[i]);
    if (clashes)
        lines_add(out, "",
                  "// The library uses a name of this file too, so convert with another --name.");
}

/* lcd_delay_ms() takes 16 bits. */
#define WAIT                                                                                       \
    "for (; @ms > 60000; @ms -= 60000)\n"                                                          \
    "    lcd_delay_ms(60000);\n"                                                                   \
    "lcd_delay_ms((uint16_t)@ms);"
#define CORNER "const int16_t @x = 0, @y = 0; // The top left corner."

/* lcd_show() does the same, but needs a function of its own, and a recipe is only statements. */
static const struct recipe in_bands = {
    .buffer = "uint8_t @band[LCD_BAND_SIZE];\n"
              "lcd_canvas @canvas;",
    .clear = "for (int16_t @top = 0; @top < LCD_HEIGHT; @top += 8) {\n"
             "    lcd_panel_canvas(&@canvas, @band, @top, 8);\n"
             "    lcd_erase(&@canvas);",
    .draws_in_block = true,
    .send = "    lcd_send(&@canvas);\n"
            "}",
    .wait = WAIT,
};

static const struct recipe in_buffer = {
    .buffer = "static uint8_t @buffer[LCD_SIZE];\n"
              "lcd_canvas @canvas;\n"
              "lcd_panel_canvas(&@canvas, @buffer, 0, LCD_HEIGHT);",
    .clear = "lcd_erase(&@canvas);",
    .send = "// Send @buffer to the panel here, with your own driver.",
    .wait = "// Wait here for as many milliseconds as @ms says.",
};

/* Each frame holds only its changes, so an animation is unpacked into a copy in RAM. */
static void set_compressed_animation(struct recipe *recipe, bool has_mask)
{
#define UNPACKED                                                                                   \
    CORNER "\n// If RAM is short, lcd_bitmap_compressed() needs no copy, but is slower.\n"         \
           "static uint8_t @dots[$NAME_SIZE];\n"                                                   \
           "const uint8_t *@next = $name;"
#define UNPACK "@next = lcd_unpack_to(@next, @dots);"
#define DRAW "lcd_bitmap_ram(&@canvas, @x, @y, @dots, $width, $height);"
    recipe->position = has_mask ? UNPACKED "\nstatic uint8_t @mask[$NAME_SIZE];\n"
                                           "const uint8_t *@masks = $name_mask;"
                                : UNPACKED;
    recipe->begin_frame = has_mask ? UNPACK "\n@masks = lcd_unpack_to(@masks, @mask);" : UNPACK;
    recipe->bitmap = DRAW;
    recipe->masked_bitmap = "// Draw the background here.\n"
                            "@canvas.mode = LCD_DOTS_CLEAR;\n"
                            "lcd_bitmap_ram(&@canvas, @x, @y, @mask, $width, $height);\n"
                            "@canvas.mode = LCD_DOTS_SET;\n" DRAW;
}

static void set_compressed_still(struct recipe *recipe)
{
#define DRAW_STILL "lcd_bitmap_compressed(&@canvas, @x, @y, $data, 0, $width, $height);"
    recipe->bitmap = DRAW_STILL;
    recipe->masked_bitmap = "// Draw the background here.\n"
                            "@canvas.mode = LCD_DOTS_CLEAR;\n"
                            "lcd_bitmap_compressed(&@canvas, @x, @y, $mask, 0, $width, $height);\n"
                            "@canvas.mode = LCD_DOTS_SET;\n" DRAW_STILL;
}

/* Then the panel's own RAM is the copy. The pictures of a table may have other sizes. */
static bool plays_on_panel(const struct artwork *art)
{
    const struct sequence *first = art->sequences;
    return has_driver(art) && !first->mask &&
           (first->count > 1 || !art->index_table.labels.count) &&
           first->frames->dots.width == art->panel->width &&
           first->frames->dots.height == art->panel->height;
}

static struct recipe recipe_for_dots(const struct artwork *art)
{
    struct recipe recipe = has_driver(art) ? in_bands : in_buffer;
    recipe.position = CORNER;
    recipe.bitmap = "lcd_bitmap(&@canvas, @x, @y, $data, $width, $height);";
    recipe.masked_bitmap = "// Draw the background here.\n"
                           "lcd_bitmap_masked(&@canvas, @x, @y, $data, $mask, $width, $height);";
    recipe.text = "lcd_text(&@canvas, @x, @y, &@font, $text, LCD_ALIGN_LEFT);";
    recipe.flash_text =
        "lcd_text(&@canvas, @x, @y, &@font, $text, LCD_ALIGN_LEFT | LCD_TEXT_IN_FLASH);";
    if (art->font.count)
        recipe.position = CORNER "\nstatic const lcd_font @font = LCD_FONT($font, $NAME);";
    else if (art->compress && plays_on_panel(art))
        recipe = (struct recipe){.position = "const uint8_t *@next = $name;",
                                 .bitmap = art->sequences->count > 1 ? "@next = lcd_play(@next);"
                                                                     : "lcd_play(@next);",
                                 .wait = WAIT};
    else if (art->compress && art->sequences->count > 1)
        set_compressed_animation(&recipe, art->sequences->mask != NULL);
    else if (art->compress)
        set_compressed_still(&recipe);
    return recipe;
}

#define LOAD_GLYPHS "lcd_load_glyphs($name_cgram$frame, sizeof $name_cgram$frame);\n"
#define PRINT_BLOCK "lcd_print_block(@column, @row, $data, $NAME_COLUMNS, $NAME_ROWS, "

static const struct recipe in_cells = {
    .position = "const uint8_t @column = 0, @row = 0;",
    .clear = "lcd_clear();",
    .wait = WAIT,
    .bitmap = PRINT_BLOCK "$NAME_STRIDE);",
    .text = "lcd_print(@column, @row, $text);",
    .flash_text = "lcd_print_flash(@column, @row, $text);",
    .big_digits = LOAD_GLYPHS
    "const uint8_t @digits[] = {1, 2}; // Or $NAME_COLON, $NAME_POINT, $NAME_MINUS.\n"
    "for (uint8_t @i = 0, @left = @column; @i < sizeof @digits; @i++) {\n"
    "    const uint8_t @width = LCDKIT_READ_BYTE($name_widths + @digits[@i]);\n"
    "    lcd_print_block(@left, @row, (const uint8_t *)$name[@digits[@i]], @width,\n"
    "                    $NAME_ROWS, $NAME_COLUMNS);\n"
    "    @left = (uint8_t)(@left + @width + 1);\n"
    "}",
    .cgram_glyph = "const uint8_t @slot = 0, @glyph = 0; // Any glyph below $NAME_GLYPHS.\n"
                   "lcd_load_glyph(@slot, $font[@glyph]);\n"
                   "lcd_print_code(@column, @row, (uint8_t)(@slot * sizeof $font[0] / 8));",
};

static struct recipe recipe_for_cells(const struct artwork *art)
{
    struct recipe recipe = in_cells;
    if (!needs_cgram(art))
        return recipe;
    recipe.bitmap = art->count && art->sequences->is_text ? LOAD_GLYPHS
                        "for (uint8_t @i = 0; @i < $NAME_ROWS; @i++)\n"
                        "    lcd_print_flash(@column, (uint8_t)(@row + @i), $name_lines$frame[@i]);"
                                                          : LOAD_GLYPHS PRINT_BLOCK
                        "$NAME_COLUMNS);";
    recipe.set_font = "lcd_load_glyphs($set_cgram, $NAME_CGRAM_BYTES);";
    if (art->strings && art->strings->is_runtime) {
        recipe.flash_text = NULL;
        recipe.set_font = "static $name_slots @slots;\n"
                          "$name_new_screen(&@slots); // Before each screen.\n"
                          "for (char *@c = $text; *@c; @c++) {\n"
                          "    const uint8_t *@glyph;\n"
                          "    *@c = (char)$set_code(&@slots, (uint8_t)*@c, &@glyph);\n"
                          "    if (@glyph)\n"
                          "        lcd_load_glyph((uint8_t)(*@c & 7), @glyph);\n"
                          "}";
    }
    return recipe;
}

struct recipe plain_recipe(const struct artwork *art)
{
    const bool is_oled_sketch = art->is_for_sketch && panel_can(art->panel, DRIVES_OLED);
    if (is_oled_sketch && oled_needs_no_drawing(art))
        return oled_recipe(art, (struct recipe){0});
    const bool has_bare_glyphs = !cells_of(art) && needs_cgram(art) && art->count;
    const bool has_other_layout = !cells_of(art) && layout_needs_own_code(art->packing.layout);
    if (art->split || has_bare_glyphs || has_other_layout ||
        (art->count && art->sequences->quarter_turns))
        return (struct recipe){0};
    struct recipe recipe =
        cells_of(art) || needs_cgram(art) ? recipe_for_cells(art) : recipe_for_dots(art);
    recipe.add_remark = add_remark;
    recipe.is_plain_c = true;
    recipe.screen = "$name_show(&@now, NULL);";
    recipe.screen_changes = "$name_show(&@now, &@shown);";
    return is_oled_sketch ? oled_recipe(art, recipe) : recipe;
}

/* What the user must change before the firmware library can show the result; NULL if nothing. */
static const char *sketch_obstacle(const struct artwork *art)
{
    const bool is_oled = panel_can(art->panel, DRIVES_OLED);
    if (!art->panel->controller->firmware_driver && !is_oled)
        return "lcdkit has no driver of its own for this controller; give --for u8g2";
    if (!suitable_panel(art))
        return "the data is for another kind of panel; name such a panel with -p";
    if (art->split)
        return "the firmware library draws only whole pictures; leave out --split";
    if (art->count && art->sequences->quarter_turns && !is_oled)
        return "the firmware library turns pictures itself; give --for lcdkit";
    if (art->count && art->sequences->quarter_turns && art->compress)
        return "it cannot unpack a picture that is turned; leave out --compress";
    if (is_oled ? art->packing.layout != LAYOUT_PAGES : !has_own_layout(art))
        return "the driver sends only the panel's own layout; leave out --layout";
    if (art->font.page && !art->strings)
        return "the firmware library reads text as UTF-8; leave out --code-page";
    return NULL;
}

static void include_library(struct sketch *sketch)
{
    const char *library = firmware_library_beside(sketch->header);
    struct buffer command = {0};
    add_library_command(sketch->file.job->art, &command);
    c_describe(&sketch->file,
               "It also needs %s there, which is the firmware library of lcdkit:", library);
    sketch_describe_command(sketch, buffer_string(&command), library);
    buffer_printf(&sketch->includes, "#include \"%s\"", library);
    sketch->taken.has_firmware_library = true;
    sketch->includes.failed |= command.failed;
    if (sketch->file.job->library)
        *sketch->file.job->library = (struct needed_library){library, command};
    else
        buffer_free(&command);
}

/* A compressed animation that does not fill the panel is unpacked into a copy in RAM. */
static void note_large_copy(const struct artwork *art)
{
    /* Of an Uno's 2 KB, the stack, a band and the buffers of Wire take the rest. */
    enum { UNO_SPARE_RAM_BYTES = 1400 };
    const struct sequence *first = art->sequences;
    if (!art->compress || first->count == 1 || plays_on_panel(art))
        return;
    const struct bitmap *dots = &first->frames->dots;
    const size_t bytes = pack_size(art->packing, dots->width, dots->height) * (first->mask ? 2 : 1);
    if (bytes > UNO_SPARE_RAM_BYTES)
        note(art->notes,
             "the sketch unpacks the frames into %zu bytes of RAM, which is too much for an Uno or "
             "a Nano; use a larger board, or leave out --compress",
             bytes);
}

bool plain_add_start(struct sketch *sketch, lcdkit_error *err)
{
    const struct artwork *art = sketch->file.job->art;
    const char *obstacle = sketch_obstacle(art);
    if (obstacle)
        return fail_usage(err, "no sketch can show this, because %s", obstacle);
    if (art->count && !art->write_c)
        note_large_copy(art);
    if (panel_can(art->panel, DRIVES_OLED)) {
        if (!oled_needs_no_drawing(art))
            include_library(sketch);
        oled_add_start(sketch);
        return true;
    }
    add_arduino_pins(art, "", &sketch->includes);
    include_library(sketch);
    c_describe(&sketch->file,
               "Wire the module to the pins that the macros below name, or change their numbers "
               "there. The opening comment of %s says where the other pins of the module go.",
               firmware_library_beside(sketch->header));
    lines_add(&sketch->start, "", "lcd_init();");
    return true;
}
