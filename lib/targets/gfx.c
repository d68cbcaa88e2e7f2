/* Adafruit GFX, and its GFXfont. */
#include "emit/font_fields.h"
#include "emit/recipe.h"
#include "emit/sketch.h"
#include "targets/readers.h"

enum { GFXGLYPH_BYTES = 7, GFXFONT_BYTES = 9 }; /* on an AVR */

static void add_glyph(const struct font *font, const struct glyph *glyph, struct buffer *bytes,
                      struct buffer *table, struct overflow *overflow)
{
    const struct ink ink = glyph_ink(glyph);
    const int32_t width = ink.right - ink.left, height = ink.top - ink.bottom,
                  y_offset = width ? 1 - ink.top : 0;
    buffer_printf(table, "    {%zu, %d, %d, %d, %d, %d}, ", width ? bytes->size : 0, width, height,
                  glyph->advance, ink.left, y_offset);
    c_add_character(table, font_character(font, glyph->code));
    add_ink_bits(bytes, &glyph->dots);

    overflow_check(overflow, glyph->code, "yOffset", y_offset, INT8_MIN, INT8_MAX);
    overflow_check(overflow, glyph->code, "xOffset", ink.left, INT8_MIN, INT8_MAX);
    overflow_check(overflow, glyph->code, "width", width, 0, UINT8_MAX);
    overflow_check(overflow, glyph->code, "height", height, 0, UINT8_MAX);
    overflow_check(overflow, glyph->code, "xAdvance", glyph->advance, 0, UINT8_MAX);
    overflow_check(overflow, glyph->code, "final bitmapOffset",
                   width ? (int64_t)bytes->size - 1 : 0, 0, UINT16_MAX);
}

static bool add_font(struct c_file *file, lcdkit_error *err)
{
    struct emit_job *job = file->job;
    const struct font *font = &job->art->font;
    struct byte_codes codes;
    if (!byte_codes_assign(job->art, job->art->notes, &codes, err))
        return false;
    struct buffer bytes = {0}, table = {0};
    struct overflow overflow = {0};
    for (int32_t code = codes.first; code <= codes.last; code++) {
        if (codes.glyphs[code])
            add_glyph(font, codes.glyphs[code], &bytes, &table, &overflow);
        else
            buffer_text(&table, "    {0, 0, 0, 0, 0, 0},\n");
    }
    buffer_extend(&bytes, bytes.size == 0);
    overflow_check(&overflow, font->glyphs[0].code, "yAdvance", font->line_height, 0, UINT8_MAX);
    const bool ok = overflow_report(&overflow, job, "a GFX font", err) && buffer_ok(&bytes, err) &&
                    buffer_ok(&table, err);

    font_file_describe(file, "for Adafruit GFX");
    file->includes = job->header_name
                         ? "#include <gfxfont.h>\n"
                         : "\n#ifndef _GFXFONT_H_\n#include <Adafruit_GFX.h>\n#endif\n";
    recipe_describe_font(file);
    if (!font->page)
        c_describe(file, "The library does not decode UTF-8. Write each character beyond ASCII as "
                         "its Latin-1 byte, or with a macro from below.");
    byte_codes_define(file, &codes);
    c_add_bytes(c_begin_array(
                    file, (struct c_declaration){.suffix = "_bitmap", .dimensions = {bytes.size}}),
                bytes.data, bytes.size, 0, 1);
    c_end_array(file);
    const size_t entries = (size_t)(codes.last + 1) - (size_t)codes.first;
    buffer_text(c_begin_array(file, (struct c_declaration){.type = "GFXglyph",
                                                           .suffix = "_glyphs",
                                                           .dimensions = {entries},
                                                           .item_bytes = GFXGLYPH_BYTES}),
                buffer_string(&table));
    c_end_array(file);
    buffer_printf(
        c_begin_array(file, (struct c_declaration){.type = "GFXfont", .item_bytes = GFXFONT_BYTES}),
        "    (uint8_t *)%s_bitmap, (GFXglyph *)%s_glyphs, 0x%02X, 0x%02X, %d,\n", file->name,
        file->name, codes.first, codes.last, font->line_height);
    c_end_array(file);
    buffer_free(&bytes);
    buffer_free(&table);
    return ok;
}

/* That of a GFXcanvas1. */
static struct packing buffer_packing(const struct panel *panel)
{
    (void)panel;
    return (struct packing){.layout = LAYOUT_ROWS_MSB};
}

static void start_oled(struct sketch *sketch, const char *library, const char *class_name,
                       const char *arguments)
{
    const struct panel panel = panel_unturned(sketch->file.job->art->panel);
    c_describe(&sketch->file,
               "Install the library Adafruit %s with the Library Manager. It needs the libraries "
               "Adafruit GFX and Adafruit BusIO.",
               library);
    sketch_describe_i2c(sketch, "change the address in setup() to 0x3D");
    buffer_printf(&sketch->includes, "#include <Adafruit_%s.h>", library);
    buffer_printf(&sketch->objects, "Adafruit_%s @display(%d, %d, &Wire, /* reset */ -1);",
                  class_name, panel.width, panel.height);
    buffer_printf(&sketch->start,
                  "delay(100); // The module needs this time after it gets power.\n"
                  "while (!@display.begin(%s))\n"
                  "    delay(1000); // It fails if there is too little RAM for its buffer.",
                  arguments);
}

static bool add_start(struct sketch *sketch, lcdkit_error *err)
{
    static const char *const ssd1306[] = {"ssd1306:128x64", "ssd1306:128x32", "ssd1306:96x16",
                                          "ssd1306:64x32"};
    const struct panel *panel = sketch->file.job->art->panel;
    for (size_t i = 0; i < COUNT_OF(ssd1306); i++) {
        if (panel_is_like(panel, ssd1306[i])) {
            start_oled(sketch, "SSD1306", "SSD1306", "SSD1306_SWITCHCAPVCC, 0x3C");
            return true;
        }
    }
    if (!panel_is_like(panel, "sh1106:128x64"))
        return sketch_lacks_driver(sketch, err);
    start_oled(sketch, "SH110X", "SH1106G", "0x3C");
    return true;
}

const struct target gfx_target = {
    .name = "Adafruit GFX",
    .abilities = DRAWS_DOTS | HAS_BYTE_CODES,
    .layout = LAYOUT_ROWS_MSB,
    .buffer_packing = buffer_packing,
    .font_readers = (const struct font_reader *const[]){&gfx_reader, NULL},
    .add_font = add_font,
    .glyph_codes = byte_codes_by_glyph,
    .recipe =
        {
            .remark = "// @display is your display's object, such as an Adafruit_SSD1306, after "
                      "its begin().",
            .position = "int @x = 0, @y = 0; // The top left corner.",
            .screen = "// With an Adafruit_SSD1306, --layout pages instead of --for gfx lets "
                      "$name_render()\n// fill @display.getBuffer() itself.\n"
                      "for (int16_t @top = 0; @top < $height; @top += 8) {\n"
                      "    uint8_t @band[$NAME_SIZE / $height * 8];\n"
                      "    $name_render_rows(&@now, @top, 8, @band);\n"
                      "    @display.drawBitmap(0, @top, @band, $width, 8, 1, 0);\n"
                      "}\n"
                      "@display.display();",
            .clear = "@display.clearDisplay();",
            .send = "@display.display();",
            .bitmap =
                "@display.drawBitmap(@x, @y, $data, $width, $height, 1); // Colour 1 drives a dot.",
            .masked_bitmap = "// Draw the background here.\n"
                             "@display.drawBitmap(@x, @y, $mask, $width, $height, 0);\n"
                             "@display.drawBitmap(@x, @y, $data, $width, $height, 1);",
            .set_font = "@display.setFont(&$font);\n"
                        "@display.setTextColor(1); // Colour 1 drives a dot.\n"
                        "@display.setTextWrap(false);",
            .text =
                "@display.setCursor(@x, @y + $NAME_ASCENT - 1); // The cursor is on the baseline.\n"
                "@display.print($text);",
            .row_pitch = "$NAME_LINE_HEIGHT",
        },
    .add_start = add_start,
};
