#include "targets/oled_sketch.h"

#include <string.h>

static const char send_page[] =
    "// Sends 8 rows of dots. Each byte is a column, with its top dot in bit 0.\n"
    "static void @sendPage(uint8_t @page, const uint8_t *@bytes)\n"
    "{\n"
    "    @sendCommand(0xB0 | @page);\n"
    "    @sendCommand(@firstColumn & 0x0F);\n"
    "    @sendCommand(0x10 | @firstColumn >> 4);\n"
    "    // The buffer of Wire has only 32 bytes on an AVR.\n"
    "    for (uint8_t @sent = 0; @sent < @columns; @sent += 24) {\n"
    "        Wire.beginTransmission(@address);\n"
    "        Wire.write((uint8_t)0x40); // Dots follow.\n"
    "        Wire.write(@bytes + @sent, @columns - @sent < 24 ? @columns - @sent : 24);\n"
    "        Wire.endTransmission();\n"
    "    }\n"
    "    if (@page == @pages - 1)\n"
    "        @sendCommand(0xAF); // The picture is whole, so switch the panel on.\n"
    "}";

static const char send_command[] = "static void @sendCommand(uint8_t @command)\n"
                                   "{\n"
                                   "    Wire.beginTransmission(@address);\n"
                                   "    Wire.write((uint8_t)0x00); // A command follows.\n"
                                   "    Wire.write(@command);\n"
                                   "    Wire.endTransmission();\n"
                                   "}\n\n";

/* The values are those of lib/driver, which lcdpush sends. */
static void add_settings(const struct panel *panel, struct buffer *out)
{
    enum { FEWEST_ROWS = 16 };
    const bool is_sh1106 = strcmp(panel->controller->name, "SH1106") == 0;
    buffer_printf(out,
                  "static const uint8_t @settings[] = {\n"
                  "    0xE3, 0xE3, 0xE3, 0xE3, 0xE3, 0xE3, // End a command that a reset cut off.\n"
                  "    0xA8, %d, 0xD3, %d, 0x40, 0xDA, 0x%02X, // How the rows are wired.\n"
                  "    0xA1, 0xC8, 0xA4, 0xA6, // Show the RAM upright, and not inverted.\n"
                  "    0x81, 0x%02X, // The contrast, from 0 to 0xFF.\n",
                  max32(panel->height, FEWEST_ROWS) - 1, panel->row_offset,
                  panel->has_sequential_rows ? 0x02 : 0x12,
                  is_sh1106             ? 0x80
                  : panel->height == 32 ? 0x8F
                                        : 0xCF);
    buffer_text(out, is_sh1106
                         ? "    0xEE, // Take the dots page by page.\n"
                           "    0xD5, 0x50, 0xD9, 0x22, 0xDB, 0x35, // The timing and levels.\n"
                           "    0x32, 0xAD, 0x8B, // Switch the charge pump on.\n"
                         : "    0x2E, 0x20, 0x02, // Take the dots page by page.\n"
                           "    0xD5, 0x80, 0xD9, 0xF1, 0xDB, 0x20, // The timing and levels.\n"
                           "    0x8D, 0x14, // Switch the charge pump on.\n");
    if (!is_sh1106 && panel->width == 72 && panel->height == 40)
        buffer_text(out, "    0xAD, 0x30, // This module has no resistor that sets its current.\n");
    buffer_text(out, "};\n\n");
}

void oled_add_start(struct sketch *sketch)
{
    const struct panel panel = panel_unturned(sketch->file.job->art->panel);
    sketch_describe_i2c(sketch, "change the address below to 0x3D");
    lines_add(&sketch->includes, "", "#include <Wire.h>");
    buffer_printf(&sketch->objects,
                  "static const uint8_t @address = 0x3C;\n"
                  "static const uint8_t @columns = %d, @pages = %d, @firstColumn = %d;\n",
                  panel.width, divide_up(panel.height, 8), panel.first_column);
    add_settings(&panel, &sketch->objects);
    buffer_text(&sketch->objects, send_command);
    buffer_text(&sketch->objects, send_page);
    lines_add(&sketch->start, "",
              "delay(100); // The module needs this time after it gets power.\n"
              "Wire.begin();\n"
              "Wire.setClock(400000);\n"
              "for (uint8_t @i = 0; @i < sizeof @settings; @i++)\n"
              "    @sendCommand(@settings[@i]);");
}

bool oled_needs_no_drawing(const struct artwork *art)
{
    return art->write_c || (art->font.count == 0 && !art->compress);
}

#define EACH_PAGE "for (uint8_t @page = 0; @page < @pages; @page++) {\n"
#define SEND_PAGE "    @sendPage(@page, @band);\n}"
#define COPY_PAGE                                                                                  \
    "const int @width = $width;\n"                                                                 \
    "if (@page * 8 < $height)\n"                                                                   \
    "    memcpy_P(@band, $data + @page * @width, @width < @columns ? @width : @columns);"

/* The background is blank, so a mask has nothing to clear. */
static const struct recipe copying = {
    .clear = EACH_PAGE "    uint8_t @band[@columns] = {0};",
    .draws_in_block = true,
    .send = SEND_PAGE,
    .bitmap = COPY_PAGE,
    .masked_bitmap = COPY_PAGE,
    .screen = EACH_PAGE "    uint8_t @band[@columns];\n"
                        "    $name_render_rows(&@now, @page * 8, 8, @band);\n" SEND_PAGE,
};

struct recipe oled_recipe(const struct artwork *art, struct recipe drawing)
{
    if (oled_needs_no_drawing(art))
        return copying;
    drawing.buffer = "uint8_t @band[LCD_BAND_SIZE];\n"
                     "lcd_canvas @canvas;";
    drawing.clear = EACH_PAGE "    lcd_panel_canvas(&@canvas, @band, @page * 8, 8);\n"
                              "    lcd_erase(&@canvas);";
    drawing.draws_in_block = true;
    drawing.send = SEND_PAGE;
    drawing.wait = "delay(@ms);";
    return drawing;
}
