/* ThingPulse's OLED library. A font is a jump table, and then each glyph column by column. */
#include "emit/font_fields.h"
#include "emit/recipe.h"
#include "emit/sketch.h"
#include "targets/readers.h"

enum { WIDEST, HEIGHT, FIRST, COUNT, HEADER_SIZE };
enum { OFFSET_HIGH, OFFSET_LOW, SIZE, ADVANCE, ENTRY_SIZE };
enum { NO_DOTS = 0xFFFF, EURO_CODE = 0x80 };

/* The library stops at the size in the table, so the blank bytes at the end are left out. */
static void add_columns(const struct font *font, const struct glyph *glyph, struct buffer *out)
{
    const size_t start = out->size;
    const int32_t pages = divide_up(font_height(font), 8), right = glyph_ink(glyph).right;
    for (int32_t i = 0; i < right * pages; i++) {
        uint8_t byte = 0;
        for (int32_t bit = 0; bit < 8; bit++)
            byte |= (uint8_t)(bitmap_get(&glyph->dots, i / pages - glyph->left,
                                         i % pages * 8 + bit - font->ascent + glyph->top)
                              << bit);
        buffer_byte(out, byte);
    }
    while (out->size > start && out->data[out->size - 1] == 0)
        buffer_truncate(out, out->size - 1);
}

static bool encode(struct emit_job *job, const struct byte_codes *codes, struct buffer *out,
                   lcdkit_error *err)
{
    const struct font *font = &job->art->font;
    const int32_t count = codes->last - codes->first + 1;
    int32_t widest = 0;
    for (size_t i = 0; i < font->count; i++)
        widest = max32(widest, font->glyphs[i].advance);
    const uint8_t header[HEADER_SIZE] = {(uint8_t)widest, (uint8_t)font_height(font),
                                         (uint8_t)codes->first, (uint8_t)count};
    struct buffer columns = {0};
    struct overflow overflow = {0};
    buffer_add(out, header, sizeof header);
    for (int32_t code = codes->first; code <= codes->last; code++) {
        const struct glyph *glyph = codes->glyphs[code];
        const size_t start = columns.size;
        if (glyph) {
            add_columns(font, glyph, &columns);
            overflow_check(&overflow, glyph->code, "size in bytes", (int64_t)(columns.size - start),
                           0, UINT8_MAX);
            overflow_check(&overflow, glyph->code, "advance", glyph->advance, 0, UINT8_MAX);
            overflow_check(&overflow, glyph->code, "height", font_height(font), 0, UINT8_MAX);
            overflow_check(&overflow, glyph->code, "final offset",
                           (int64_t)columns.size + HEADER_SIZE + (int64_t)count * ENTRY_SIZE, 0,
                           UINT16_MAX);
        }
        const size_t size = columns.size - start, offset = size ? start : NO_DOTS;
        const uint8_t entry[ENTRY_SIZE] = {(uint8_t)(offset >> 8), (uint8_t)offset, (uint8_t)size,
                                           (uint8_t)(glyph ? glyph->advance : 0)};
        buffer_add(out, entry, sizeof entry);
    }
    buffer_add(out, columns.data, columns.size);
    out->failed |= columns.failed;
    buffer_free(&columns);
    return overflow_report(&overflow, job, "a ThingPulse font", err) && buffer_ok(out, err);
}

static bool font_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err)
{
    struct byte_codes codes;
    return byte_codes_assign(job->art, job->art->notes, &codes, err) &&
           encode(job, &codes, out, err);
}

static bool add_font(struct c_file *file, lcdkit_error *err)
{
    font_file_describe(file, "for ThingPulse's OLED library");
    recipe_describe_font(file);
    if (!file->job->art->font.page)
        c_describe(file, "drawString() takes UTF-8 for Latin-1 and the euro sign. Write other "
                         "characters with the macros below.");
    c_describe(file,
               "The library does not check for codes above the last glyph, so do not draw any.");
    return add_byte_font(file, encode, NULL, err);
}

static size_t entry_at(size_t index)
{
    return HEADER_SIZE + index * ENTRY_SIZE;
}

static size_t offset_of(const struct c_array *array, size_t index)
{
    return (size_t)c_array_byte(array, entry_at(index) + OFFSET_HIGH) << 8 |
           c_array_byte(array, entry_at(index) + OFFSET_LOW);
}

/* The glyphs follow each other, and the last one ends where the array does. */
static bool recognise(const struct c_source *source, const struct c_array *array)
{
    (void)source;
    const size_t count = c_array_byte(array, COUNT);
    size_t end = 0;
    for (size_t i = 0; i < count; i++) {
        if (offset_of(array, i) == NO_DOTS)
            continue;
        if (offset_of(array, i) > end)
            return false;
        const size_t own_end = offset_of(array, i) + c_array_byte(array, entry_at(i) + SIZE);
        end = own_end > end ? own_end : end;
    }
    return !array->bad_line && count > 0 && c_array_byte(array, HEIGHT) > 0 &&
           array->bytes.size == entry_at(count) + end;
}

static bool read_font(struct font_reading *reading, lcdkit_error *err)
{
    const struct c_array *array = reading->array;
    const size_t count = c_array_byte(array, COUNT);
    const int32_t pages = divide_up(c_array_byte(array, HEIGHT), 8);
    for (size_t i = 0; i < count; i++) {
        const int32_t advance = c_array_byte(array, entry_at(i) + ADVANCE);
        const int32_t size =
            offset_of(array, i) == NO_DOTS ? 0 : c_array_byte(array, entry_at(i) + SIZE);
        if (advance == 0 && size == 0)
            continue;
        struct glyph *glyph = reading_add_glyph(reading, (uint32_t)(c_array_byte(array, FIRST) + i),
                                                divide_up(size, pages), pages * 8, err);
        if (!glyph)
            return false;
        glyph->advance = advance;
        const size_t at = entry_at(count) + offset_of(array, i);
        for (int32_t bit = 0; bit < size * 8; bit++)
            bitmap_set(&glyph->dots, bit / (pages * 8), bit % (pages * 8),
                       c_array_byte(array, at + (size_t)bit / 8) >> bit % 8 & 1);
    }
    reading_set_height(reading, c_array_byte(array, HEIGHT));
    reading->euro_code = EURO_CODE;
    return true;
}

static const struct font_reader reader = {"a ThingPulse font", recognise, read_font, NULL};

static bool add_start(struct sketch *sketch, lcdkit_error *err)
{
    static const struct {
        const char *panel, *class_name, *geometry;
    } drivers[] = {{"ssd1306:128x64", "SSD1306Wire", "128_64"},
                   {"ssd1306:128x32", "SSD1306Wire", "128_32"},
                   {"ssd1306:64x48", "SSD1306Wire", "64_48"},
                   {"sh1106:128x64", "SH1106Wire", "128_64"}};
    size_t i = 0;
    while (i < COUNT_OF(drivers) && !panel_is_like(sketch->file.job->art->panel, drivers[i].panel))
        i++;
    if (i == COUNT_OF(drivers))
        return sketch_lacks_driver(sketch, err);
    c_describe(
        &sketch->file,
        "Install the library \"ESP8266 and ESP32 OLED driver for SSD1306 displays\" with the "
        "Library Manager. It works only on those boards.");
    c_describe(
        &sketch->file,
        "Wire SDA and SCL of the module to those of the board, or give other pins to the "
        "display's object below. If the panel stays dark, change the address there to 0x3D.");
    buffer_printf(&sketch->includes, "#include <%s.h>", drivers[i].class_name);
    buffer_printf(&sketch->objects, "%s @display(0x3C, SDA, SCL, GEOMETRY_%s);",
                  drivers[i].class_name, drivers[i].geometry);
    lines_add(&sketch->start, "",
              "@display.init();\n"
              "@display.flipScreenVertically(); // The library starts upside down.");
    return true;
}

const struct target thingpulse_target = {
    .name = "ThingPulse's OLED library",
    .abilities = DRAWS_DOTS | READS_UTF8 | HAS_BYTE_CODES | HAS_BYTE_COUNT | SKIPS_EMPTY_ROWS,
    .layout = LAYOUT_ROWS_LSB,
    .glyph_box = BOX_AFTER_PEN,
    .euro_code = EURO_CODE,
    .font_readers = (const struct font_reader *const[]){&reader, NULL},
    .add_font = add_font,
    .font_bytes = font_bytes,
    .glyph_codes = byte_codes_by_glyph,
    .recipe =
        {
            .remark =
                "// @display is your display's object, such as an SSD1306Wire, after its init().",
            .position = "int @x = 0, @y = 0; // The top left corner.",
            .clear = "@display.clear();",
            .send = "@display.display();",
            .bitmap = "@display.drawXbm(@x, @y, $width, $height, $data);",
            .masked_bitmap = "// Draw the background here.\n"
                             "@display.setColor(BLACK);\n"
                             "@display.drawXbm(@x, @y, $width, $height, $mask);\n"
                             "@display.setColor(WHITE);\n"
                             "@display.drawXbm(@x, @y, $width, $height, $data);",
            .set_font = "@display.setFont($font);",
            .text = "@display.drawString(@x, @y, $text);",
            .code_page_text =
                "// With this function, the text is not decoded as UTF-8.\n"
                "@display.setFontTableLookupFunction([](uint8_t @code) { return (char)@code; });\n"
                "@display.drawString(@x, @y, $text);",
        },
    .add_start = add_start,
};
