/* u8x8, the text layer of u8g2. A glyph is rows of tiles, and a tile is 8 columns of 8 dots. */
#include "emit/font_fields.h"
#include "emit/recipe.h"
#include "targets/readers.h"
#include "targets/u8g2_sketch.h"

enum { FIRST, LAST, TILES_ACROSS, TILES_DOWN, HEADER_SIZE };
enum { TILE_DOTS = 8, MOST_TILES = 255, LARGEST_FONT_BYTES = UINT16_MAX };

static const char placement_macros[] = "\n#ifndef U8X8_FONT_SECTION\n"
                                       "#ifdef ARDUINO\n"
                                       "#include <clib/u8x8.h>\n"
                                       "#else\n"
                                       "#include \"u8x8.h\"\n"
                                       "#endif\n"
                                       "#endif\n";

/* The font has been fitted to BOX_TILES, so each glyph is one cell, and a page is a row of tiles.
 */
static bool encode(struct emit_job *job, const struct byte_codes *codes, struct buffer *out,
                   lcdkit_error *err)
{
    const struct font *font = &job->art->font;
    const int32_t across = font->cell_width / TILE_DOTS, down = font_height(font) / TILE_DOTS;
    const uint8_t header[HEADER_SIZE] = {(uint8_t)codes->first, (uint8_t)codes->last,
                                         (uint8_t)across, (uint8_t)down};
    struct overflow overflow = {0};
    buffer_add(out, header, sizeof header);
    for (int32_t code = codes->first; code <= codes->last; code++) {
        const struct glyph *glyph = codes->glyphs[code];
        if (!glyph) {
            buffer_extend(out, area_of(font->cell_width, down));
            continue;
        }
        pack(&glyph->dots, (struct packing){.layout = LAYOUT_PAGES}, out);
        overflow_check(&overflow, glyph->code, "number of tiles", (int64_t)across * down, 0,
                       MOST_TILES);
        overflow_check(&overflow, glyph->code, "final offset", (int64_t)out->size, 0,
                       LARGEST_FONT_BYTES);
    }
    return overflow_report(&overflow, job, "a u8x8 font", err) && buffer_ok(out, err);
}

static bool font_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err)
{
    struct byte_codes codes;
    return byte_codes_assign(job->art, job->art->notes, &codes, err) &&
           encode(job, &codes, out, err);
}

static bool add_font(struct c_file *file, lcdkit_error *err)
{
    const struct font *font = &file->job->art->font;
    font_file_describe(file, "for u8x8");
    file->includes = placement_macros;
    recipe_describe_font(file);
    c_describe(file,
               "Each glyph takes %dx%d tiles. drawString() and "
               "print() do not decode UTF-8, so write each character as one byte.",
               font->cell_width / TILE_DOTS, font_height(font) / TILE_DOTS);
    c_define(file, "TILES_ACROSS", font->cell_width / TILE_DOTS);
    c_define(file, "TILES_DOWN", font_height(font) / TILE_DOTS);
    char section[sizeof(struct c_name) + 32];
    snprintf(section, sizeof section, "U8X8_FONT_SECTION(\"%s\")", file->name);
    return add_byte_font(file, encode, section, err);
}

static size_t glyph_bytes(const struct c_array *array)
{
    return area_of(c_array_byte(array, TILES_ACROSS), c_array_byte(array, TILES_DOWN)) * TILE_DOTS;
}

/* As a string, it may lack its last byte, or be followed by the NUL. */
static bool recognise(const struct c_source *source, const struct c_array *array)
{
    (void)source;
    const int32_t count = c_array_byte(array, LAST) - c_array_byte(array, FIRST) + 1;
    const size_t size = HEADER_SIZE + (size_t)max32(count, 0) * glyph_bytes(array);
    return !array->bad_line && size > HEADER_SIZE && array->bytes.size + 1 >= size &&
           array->bytes.size <= size + 1;
}

static bool read_font(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    const int32_t width = c_array_byte(array, TILES_ACROSS) * TILE_DOTS,
                  height = c_array_byte(array, TILES_DOWN) * TILE_DOTS;
    size_t at = HEADER_SIZE;
    for (uint32_t code = c_array_byte(array, FIRST); code <= c_array_byte(array, LAST); code++) {
        struct glyph *glyph = reading_add_glyph(reading, code, width, height, err);
        if (!glyph)
            return false;
        for (int32_t y = 0; y < height; y++)
            for (int32_t x = 0; x < width; x++)
                bitmap_set(&glyph->dots, x, y,
                           c_array_byte(array, at + area_of(width, y / 8) + (size_t)x) >> y % 8 &
                               1);
        at += glyph_bytes(array);
    }
    reading_set_height(reading, height);
    reading->font.cell_width = width;
    reading->has_blank_fillers = true;
    return true;
}

static const struct font_reader reader = {"a u8x8 font", recognise, read_font, NULL};

#define DRAW_TILES                                                                                 \
    "// drawTile() reads RAM, so each tile is copied first.\n"                                     \
    "for (unsigned @page = 0; @page * 8 < $height; @page++)\n"                                     \
    "    for (unsigned @left = 0; @left < $width; @left += 8) {\n"                                 \
    "        uint8_t @tile[8] = {0};\n"                                                            \
    "        for (unsigned @i = 0; @i < 8 && @left + @i < $width; @i++)\n"                         \
    "            @tile[@i] = u8x8_pgm_read($data + @page * $width + @left + @i);\n"                \
    "        @u8x8.drawTile(@x + @left / 8, @y + @page, 1, @tile);\n"                              \
    "    }"

const struct target u8x8_target = {
    .name = "u8x8",
    .abilities = DRAWS_DOTS | HAS_BYTE_CODES,
    .layout = LAYOUT_PAGES,
    .placement = "U8X8_PROGMEM",
    .includes = placement_macros,
    .glyph_box = BOX_TILES,
    .font_readers = (const struct font_reader *const[]){&reader, NULL},
    .add_font = add_font,
    .font_bytes = font_bytes,
    .glyph_codes = byte_codes_by_glyph,
    .recipe =
        {
            .remark = "// @u8x8 is your display's object, after its begin().",
            .position = "int @x = 0, @y = 0; // The top left corner, counted in tiles of 8x8 dots.",
            .clear = "@u8x8.clear();",
            .bitmap = DRAW_TILES,
            .masked_bitmap =
                "// u8x8 replaces whole tiles, so it cannot use the mask.\n" DRAW_TILES,
            .set_font = "@u8x8.setFont($font);",
            .text = "@u8x8.drawString(@x, @y, $text);",
            .row_pitch = "$NAME_TILES_DOWN",
        },
    .add_start = u8x8_add_start,
};
