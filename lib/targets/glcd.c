/* openGLCD, and its font format, which SSD1306Ascii reads too. */
#include "emit/font_fields.h"
#include "emit/recipe.h"
#include "emit/sketch.h"
#include "targets/readers.h"

static const char flash_macro[] =
    "\n/* As GLCDFONTDECL does: these libraries read flash only on an AVR. */\n"
    "#ifndef LCDKIT_GLCD_FLASH\n"
    "#ifdef __AVR__\n"
    "#include <avr/pgmspace.h>\n"
    "#define LCDKIT_GLCD_FLASH PROGMEM\n"
    "#else\n"
    "#define LCDKIT_GLCD_FLASH\n"
    "#endif\n"
    "#endif\n";

enum { HEADER_SIZE = 6 };
/* The first two are the font's size word. Only FIXED_WITHOUT_GAP is drawn with no column added. */
enum form { FIXED, FIXED_WITHOUT_GAP, PROPORTIONAL };

static int32_t width_of(const struct glyph *glyph, enum form form)
{
    return form == FIXED_WITHOUT_GAP ? glyph->advance : glyph->advance - 1;
}

/* Of a glyph that is a whole cell: whether one of its columns can be left to the library. */
static bool has_room_for_gap(const struct glyph *glyph)
{
    const struct ink ink = glyph_ink(glyph);
    return max32(ink.right - ink.left, 1) < glyph->advance;
}

static enum form choose_form(const struct font *font, int32_t codes)
{
    const struct glyph *first = font->glyphs;
    bool one_width = true, gap_fits = true;
    for (const struct glyph *glyph = first; glyph < first + font->count; glyph++) {
        one_width &= glyph->advance == first->advance;
        gap_fits &= has_room_for_gap(glyph);
    }
    /* A fixed font has a blank glyph for each unused code, and a proportional one only a width. */
    const bool sparse =
        (codes - (int32_t)font->count) * first->advance * divide_up(font_height(font), 8) > codes;
    if (font->cell_width && !(sparse && gap_fits))
        return FIXED_WITHOUT_GAP;
    return one_width && !sparse ? FIXED : PROPORTIONAL;
}

static bool add_glyph(const struct font *font, const struct glyph *glyph, enum form form,
                      struct buffer *out, lcdkit_error *err)
{
    const int32_t width = width_of(glyph, form);
    const struct ink ink = glyph_ink(glyph);
    struct bitmap cell;
    if (!font_draw_cell(font, glyph, width, clamp32(0, -ink.left, width - ink.right), &cell, err))
        return false;
    pack(&cell, (struct packing){.layout = LAYOUT_PAGES}, out);
    /* In a proportional font, a partial last page sits in the high bits. */
    const int32_t shift = form != PROPORTIONAL || out->failed ? 0 : (8 - cell.height % 8) % 8;
    for (size_t i = out->size - (size_t)width; shift && i < out->size; i++)
        out->data[i] = (uint8_t)(out->data[i] << shift);
    bitmap_free(&cell);
    return true;
}

static bool encode(struct emit_job *job, const struct byte_codes *codes, struct buffer *out,
                   lcdkit_error *err)
{
    const struct font *font = &job->art->font;
    const int32_t count = codes->last - codes->first + 1;
    const enum form form = choose_form(font, count);
    struct overflow overflow = {0};
    int32_t widest = 0;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        widest = max32(widest, width_of(glyph, form));
        overflow_check(&overflow, glyph->code, "width", width_of(glyph, form), 0, UINT8_MAX);
        overflow_check(&overflow, glyph->code, "height", font_height(font), 0, UINT8_MAX);
    }
    const size_t blank =
        form == PROPORTIONAL ? 0 : area_of(widest, divide_up(font_height(font), 8));
    size_t unused = 0;
    for (int32_t code = codes->first; code <= codes->last; code++)
        unused += !codes->glyphs[code];
    if (blank * unused > (size_t)count && form == FIXED_WITHOUT_GAP)
        note(job->art->notes,
             "some glyphs fill their cell, so each of the %zu unused codes takes a cell too; to "
             "avoid that, add one column with --spacing 1",
             unused);

    const uint8_t header[HEADER_SIZE] = {0,
                                         (uint8_t)form,
                                         (uint8_t)widest,
                                         (uint8_t)font_height(font),
                                         (uint8_t)codes->first,
                                         (uint8_t)count};
    buffer_add(out, header, sizeof header);
    for (int32_t code = codes->first; form == PROPORTIONAL && code <= codes->last; code++)
        buffer_byte(out, (uint8_t)(codes->glyphs[code] ? width_of(codes->glyphs[code], form) : 0));
    for (int32_t code = codes->first; code <= codes->last; code++) {
        const struct glyph *glyph = codes->glyphs[code];
        if (!glyph)
            buffer_extend(out, blank);
        else if (add_glyph(font, glyph, form, out, err))
            overflow_check(&overflow, glyph->code, "final offset", (int64_t)out->size, 0,
                           UINT16_MAX);
        else
            return false;
    }
    if (form == PROPORTIONAL && !out->failed) {
        out->data[0] = (uint8_t)(out->size >> 8);
        out->data[1] = (uint8_t)out->size;
    }
    return overflow_report(&overflow, job, "an openGLCD font", err) && buffer_ok(out, err);
}

static bool font_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err)
{
    struct byte_codes codes;
    return byte_codes_assign(job->art, job->art->notes, &codes, err) &&
           encode(job, &codes, out, err);
}

static bool add_font(struct c_file *file, lcdkit_error *err)
{
    font_file_describe(file, "for openGLCD and SSD1306Ascii");
    file->includes = flash_macro;
    recipe_describe_font(file);
    return add_byte_font(file, encode, "LCDKIT_GLCD_FLASH", err);
}

static bool add_size(const struct bitmap *dots, struct buffer *out, lcdkit_error *err)
{
    if (dots->width > UINT8_MAX || dots->height > UINT8_MAX)
        return fail(
            err,
            "a bitmap for openGLCD is at most 255x255, and this is %dx%d; give a smaller --size",
            dots->width, dots->height);
    buffer_byte(out, (uint8_t)dots->width);
    buffer_byte(out, (uint8_t)dots->height);
    return true;
}

static bool add_start(struct sketch *sketch, lcdkit_error *err)
{
    /* Any other panel needs changes in the library's own files. */
    if (!panel_is_like(sketch->file.job->art->panel, "ks0108:128x64"))
        return sketch_lacks_driver(sketch, err);
    c_describe(
        &sketch->file,
        "Install the library openGLCD from its ZIP file. The pins are set in the library's "
        "folder config/ks0108, in the file for your board. Wire the module as that file says.");
    lines_add(&sketch->includes, "", "#include <openGLCD.h>");
    sketch->taken.words = "GLCD DISPLAY_WIDTH DISPLAY_HEIGHT";
    lines_add(&sketch->start, "", "GLCD.Init();");
    return true;
}

const struct target glcd_target = {
    .name = "openGLCD",
    .abilities = DRAWS_DOTS | HAS_BYTE_CODES | HAS_BYTE_COUNT,
    .layout = LAYOUT_PAGES,
    .bitmaps = {.prefix_bytes = 2, .add_prefix = add_size},
    .placement = "LCDKIT_GLCD_FLASH",
    .includes = flash_macro,
    .glyph_box = BOX_BEFORE_GAP,
    .font_readers = (const struct font_reader *const[]){&glcd_reader, NULL},
    .add_font = add_font,
    .font_bytes = font_bytes,
    .glyph_codes = byte_codes_by_glyph,
    .recipe =
        {
            .remark = "// Call GLCD.Init() first.",
            .position = "int @x = 0, @y = 0; // The top left corner.",
            .clear = "GLCD.ClearScreen();",
            .bitmap = "GLCD.DrawBitmap($data, @x, @y); // The first two bytes are the size.",
            .masked_bitmap =
                "// Draw the background here.\n"
                "for (int @row = 0; @row < $height; @row++)\n"
                "    for (int @column = 0; @column < $width; @column++) {\n"
                "        const int @at = 2 + @row / 8 * $width + @column; // The size comes "
                "first.\n"
                "        const bool @driven = pgm_read_byte($data + @at) >> @row % 8 & 1;\n"
                "        if (pgm_read_byte($mask + @at) >> @row % 8 & 1)\n"
                "            GLCD.SetDot(@x + @column, @y + @row, @driven ? PIXEL_ON : "
                "PIXEL_OFF);\n"
                "    }",
            .set_font = "GLCD.SelectFont($font);",
            .text = "GLCD.CursorToXY(@x, @y);\n"
                    "GLCD.print($text);",
            .row_pitch = "$NAME_LINE_HEIGHT",
        },
    .add_start = add_start,
};
