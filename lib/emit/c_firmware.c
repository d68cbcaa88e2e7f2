#include "emit/c_firmware.h"

#include <stdio.h>
#include <string.h>

#include "emit/c_firmware_guide.h"
#include "firmware/types.h"

uint8_t firmware_layout(struct packing packing)
{
    if (layout_is_vertical(packing.layout))
        return layout_info(packing.layout)->is_msb_first ? LCD_LAYOUT_PAGES_MSB : LCD_LAYOUT_PAGES;
    if (layout_info(packing.layout)->is_msb_first)
        return LCD_LAYOUT_ROWS_MSB;
    return packing.hp ? (uint8_t)packing.hp : LCD_LAYOUT_ROWS_LSB;
}

const char *firmware_layout_name(struct packing packing)
{
    switch (firmware_layout(packing)) {
    case LCD_LAYOUT_PAGES:
        return "LCD_LAYOUT_PAGES";
    case LCD_LAYOUT_PAGES_MSB:
        return "LCD_LAYOUT_PAGES_MSB";
    case LCD_LAYOUT_ROWS_MSB:
        return "LCD_LAYOUT_ROWS_MSB";
    case LCD_LAYOUT_ROWS_HP6:
        return "LCD_LAYOUT_ROWS_HP6";
    case LCD_LAYOUT_ROWS_HP7:
        return "LCD_LAYOUT_ROWS_HP7";
    default:
        return "LCD_LAYOUT_ROWS_LSB";
    }
}

bool firmware_turns_bits(int32_t quarter_turns, enum layout ram)
{
    /* Upright bytes on a panel's side begin with bit 0, as in panel_upright_packing(). */
    const bool turns_at_90 = layout_is_vertical(ram) == layout_info(ram)->is_msb_first;
    return quarter_turns == 2 || (quarter_turns == 1) == turns_at_90;
}

struct embedding firmware_begin(struct c_file *file, struct buffer *definitions)
{
    struct embedding embedding = {&file->declarations, definitions, {false}};
    file->uses_flash_macro = true;
    embed_skip(&embedding, "firmware/flash.h");
    return embedding;
}

/* The values for the macros of firmware/panel/settings.h. */
struct settings {
    struct {
        const char *macro;
        char value[24];
    } items[32];
    size_t count;
};

static void set_text(struct settings *settings, const char *macro, const char *value)
{
    settings->items[settings->count].macro = macro;
    snprintf(settings->items[settings->count++].value, sizeof settings->items->value, "%s", value);
}

static void set(struct settings *settings, const char *macro, int64_t value)
{
    char text[24];
    snprintf(text, sizeof text, "%lld", (long long)value);
    set_text(settings, macro, text);
}

static void set_geometry(struct settings *settings, const struct artwork *art)
{
    const struct panel *panel = art->panel;
    set(settings, "LCD_WIDTH", panel->width);
    set(settings, "LCD_HEIGHT", panel->height);
    if (!art->firmware.shows_cells) {
        set_text(settings, "LCD_LAYOUT", firmware_layout_name(art->packing));
        set(settings, "LCDKIT_LAYOUT_CODE", firmware_layout(art->packing));
        set(settings, "LCD_STRIDE", pack_line_bytes(art->packing, panel->width, panel->height));
        set(settings, "LCD_SIZE", (int64_t)pack_size(art->packing, panel->width, panel->height));
        set(settings, "LCDKIT_PICTURE_STRIDE",
            layout_info(art->packing.layout)->takes_hp ? art->packing.stride : 0);
        set(settings, "LCDKIT_SLOT_BYTES", 0);
        return;
    }
    const struct cell_screen cells = cells_of_panel(panel);
    set(settings, "LCD_COLUMNS", cells.columns);
    set(settings, "LCD_ROWS", cells.rows);
    set(settings, "LCD_STRIDE", cells.stride);
    set(settings, "LCD_SIZE", (int64_t)area_of(cells.stride, cells.rows));
    set(settings, "LCDKIT_CELL_WIDTH", cells.cell_width);
    set(settings, "LCDKIT_CELL_HEIGHT", cells.cell_height);
    set(settings, "LCDKIT_SLOT_BYTES", cells.has_cgram ? cgram_slot_bytes(cells.cell_height) : 0);
}

static void set_keys(struct settings *settings, const struct artwork *art)
{
    enum { MODE_EXTERNAL_ROM = 0x01, MODE_GRAPHICS = 0x02 };
    const struct panel *panel = art->panel;
    if (!panel_can(panel, SHOWS_ONLY_CELLS)) {
        set(settings, "LCDKIT_MODULE_WIDTH", panel_unturned(panel).width);
        set(settings, "LCDKIT_MODULE_HEIGHT", panel_unturned(panel).height);
    }
    if (panel->quarter_turns) {
        set(settings, "LCD_ROTATE", (int64_t)panel->quarter_turns * 90);
        set(settings, "LCDKIT_TURNS_BITS",
            firmware_turns_bits(panel->quarter_turns, panel->controller->layout));
    }
    set(settings, "LCDKIT_CHIPS", panel->chips);
    set(settings, "LCDKIT_DATA_LINES", art->firmware.has_four_lines ? 4 : 8);
    set(settings, "LCDKIT_HAS_RESET", panel->has_reset);
    set(settings, "LCDKIT_HAS_SELECTS", panel->shares_strobe);
    set(settings, "LCDKIT_IS_80_FAMILY", panel->mpu80);
    if (panel_can(panel, TILES_CHIPS))
        set(settings, "LCDKIT_MIRRORED", panel->mirrored[0] | panel->mirrored[1] << 1);
    if (panel_can(panel, SHOWS_ONLY_CELLS))
        set(settings, "LCDKIT_IS_SPLIT", panel->split);
    if (panel_can(panel, HAS_TEXT_MODE)) {
        const int32_t rom = panel->rom == rom_get(ROM_EXTERNAL) ? MODE_EXTERNAL_ROM : 0;
        set(settings, "LCDKIT_LINE_BYTES", panel_line_bytes(panel));
        set(settings, "LCDKIT_HP", panel->hp);
        set(settings, "LCDKIT_VP", panel->vp);
        set(settings, "LCDKIT_MODE", art->firmware.shows_cells ? rom : MODE_GRAPHICS);
    }
}

/* Each macro keeps the comment that it has in the file. */
static void add_settings(struct embedding *embedding, const struct artwork *art)
{
    static const char name[] = "firmware/panel/settings.h";
    struct settings settings = {.count = 0};
    set_geometry(&settings, art);
    if (art->firmware.has_driver)
        set_keys(&settings, art);
    buffer_text(embedding->declarations, "/* The panel. */\n");
    for (size_t i = 0; i < settings.count; i++) {
        char start[48];
        snprintf(start, sizeof start, "#define %s ", settings.items[i].macro);
        const char *comment = strstr(strstr(embedded_text(name), start), "/*");
        buffer_printf(embedding->declarations, "%s%s %.*s\n", start, settings.items[i].value,
                      (int)strcspn(comment, "\n"), comment);
    }
    buffer_text(embedding->declarations, "\n");
    embed_skip(embedding, name);
}

/* A computer has no character ROM, so it gets the shapes that previews have. */
static void add_host_rom(const struct panel *panel, struct buffer *out)
{
    enum { ROWS_OF_A_PATTERN = 11 };
    const struct cell_screen cells = cells_of_panel(panel);
    buffer_printf(out, "static const uint8_t lcdkit_host_rom[256][%d] = {\n", cells.cell_height);
    for (int32_t code = 0; code < 256; code++) {
        const cell_pattern pattern = pattern_of_rom(cells.rom, (uint8_t)code, cells.cell_height);
        buffer_text(out, code % 4 ? " {" : "    {");
        for (int32_t row = 0; row < min32(cells.cell_height, ROWS_OF_A_PATTERN); row++)
            buffer_printf(out, "%s%d", row ? "," : "", (int)(pattern >> row * CELL_WIDTH & 0x1F));
        buffer_text(out, code % 4 == 3 ? "},\n" : "},");
    }
    buffer_text(out, "};\n\n");
}

static void add_host_driver(struct embedding *embedding, const struct artwork *art)
{
    if (art->firmware.shows_cells)
        add_host_rom(art->panel, embedding->definitions);
    embed(embedding, "firmware/panel/host.c");
}

static void add_turn(struct embedding *embedding)
{
    buffer_text(embedding->declarations, "#ifdef LCDKIT_HAS_TURNED_PICTURES\n"
                                         "#error \"" TURNED_TWICE "\"\n"
                                         "#endif\n"
                                         "#define LCDKIT_TURNS_PICTURES\n\n");
    embed(embedding, "firmware/panel/turned_line.h");
}

static void add_drivers(struct embedding *embedding, const struct artwork *art)
{
    buffer_text(embedding->declarations, "#ifdef __cplusplus\nextern \"C\" {\n#endif\n");
    embed(embedding, "firmware/panel/pins.h");
    buffer_text(embedding->declarations, "#ifdef __cplusplus\n}\n#endif\n\n");
    embed(embedding, "firmware/panel/arduino.h");
    if (art->panel->quarter_turns)
        add_turn(embedding);
    embed(embedding,
          art->firmware.shows_cells ? "firmware/panel/print.h" : "firmware/panel/show.h");
    buffer_text(embedding->definitions, "#ifdef LCD_HOST\n");
    add_host_driver(embedding, art);
    buffer_text(embedding->definitions, "#else\n");
    embed(embedding, art->panel->controller->firmware_driver);
    buffer_text(embedding->definitions, "#endif\n\n");
}

static void add_around_both(struct embedding *embedding, const char *line)
{
    buffer_text(embedding->declarations, line);
    if (embedding->definitions != embedding->declarations)
        buffer_text(embedding->definitions, line);
}

static void add_code(struct embedding *embedding, const struct artwork *art)
{
    static const char *const drawing[] = {"firmware/bitmap.h", "firmware/unpack.h",
                                          "firmware/shapes.h", "firmware/text.h",
                                          "firmware/panel/panel_canvas.h"};
    embed(embedding, "firmware/types.h");
    add_settings(embedding, art);
    for (size_t i = 0; !art->firmware.shows_cells && i < COUNT_OF(drawing); i++)
        embed(embedding, drawing[i]);
    if (art->firmware.has_driver) {
        add_drivers(embedding, art);
        return;
    }
    add_around_both(embedding, "#ifdef LCD_HOST\n");
    embed(embedding, "firmware/panel/show.h");
    add_host_driver(embedding, art);
    add_around_both(embedding, "#endif\n\n");
}

/* "#pragma disable_warning" would outlast "#pragma restore", and so reach the user's code. */
const char firmware_pragmas[] =
    "/* The values of the panel make some conditions constant, and SDCC would warn of each. */\n"
    "#ifdef __SDCC\n"
    "#pragma save\n"
    "#pragma less_pedantic\n"
    "#endif\n"
    "/* On an 8051, these optimizations would use up the direct RAM. */\n"
    "#ifdef __SDCC_mcs51\n"
    "#pragma nogcse\n"
    "#pragma noinduction\n"
    "#pragma noinvariant\n"
    "#endif\n\n";
const char firmware_pragmas_end[] = "#ifdef __SDCC\n#pragma restore\n#endif\n\n";

bool emit_c_firmware(struct emit_job *job, lcdkit_error *err)
{
    (void)err;
    struct c_file file = {.job = job, .name = "lcd"};
    if (job->art->firmware.has_driver)
        file.includes = "#if defined(ARDUINO) && defined(LCD_DATA_PINS)\n"
                        "#include <Arduino.h>\n"
                        "#endif\n";
    describe_firmware(&file);
    struct embedding embedding = firmware_begin(&file, c_data(&file));
    buffer_text(embedding.definitions, firmware_pragmas);
    add_code(&embedding, job->art);
    buffer_text(embedding.definitions, firmware_pragmas_end);
    return c_finish(&file, true);
}
