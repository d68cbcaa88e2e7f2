#include "screen/c_parts.h"

#include <stdio.h>
#include <string.h>

static void add_label(struct c_writer *writer, const char *label)
{
    buffer_text(c_data(&writer->c), "/* ");
    c_add_comment_text(c_data(&writer->c), label);
    buffer_text(c_data(&writer->c), " */\n");
}

static struct buffer *begin_array(struct c_writer *writer, const char *type, const char *suffix,
                                  size_t count)
{
    return c_begin_array(
        &writer->c, (struct c_declaration){.type = type, .suffix = suffix, .dimensions = {count}});
}

static void define_bytes(struct c_writer *writer, const char *suffix, const uint8_t *bytes,
                         size_t size, size_t run)
{
    c_add_bytes(begin_array(writer, NULL, suffix, size), bytes, size, run, 1);
    c_end_array(&writer->c);
}

static void define_times(struct c_writer *writer, const char *suffix, const struct buffer *bytes)
{
    struct buffer *out = begin_array(writer, "uint32_t", suffix, bytes->size / sizeof(uint32_t));
    for (size_t at = 0; at < bytes->size; at += sizeof(uint32_t)) {
        uint32_t end;
        memcpy(&end, bytes->data + at, sizeof end);
        buffer_printf(out, "    %uUL,\n", end);
    }
    c_end_array(&writer->c);
}

static void define_table(struct c_writer *writer, const char *suffix, const struct buffer *bytes)
{
    const char *string;
    struct buffer *out = begin_array(writer, "char *const", suffix, bytes->size / sizeof string);
    for (size_t at = 0; at < bytes->size; at += sizeof string) {
        memcpy((void *)&string, bytes->data + at, sizeof string);
        const size_t blob = blobs_find(&writer->file->blobs, BLOB_STRING, string, strlen(string));
        buffer_printf(out, "    %s,\n", blob_name(writer, blob).text);
    }
    c_end_array(&writer->c);
}

static void define_blob(struct c_writer *writer, size_t index)
{
    const struct blob *blob = &writer->file->blobs.items[index];
    const struct c_name name = blob_name(writer, index);
    const char *suffix = name.text + strlen(writer->c.name);
    add_label(writer, blob->label);
    if (blob->kind == BLOB_STRING) {
        c_define_string(&writer->c, suffix, &blob->bytes);
        buffer_text(c_data(&writer->c), "\n");
    } else if (blob->kind == BLOB_STRINGS) {
        define_table(writer, suffix, &blob->bytes);
    } else if (blob->kind == BLOB_ENDS) {
        define_times(writer, suffix, &blob->bytes);
    } else {
        define_bytes(writer, suffix, blob->bytes.data, blob->bytes.size, 0);
    }
}

static struct c_name font_suffix(size_t font, const char *part)
{
    struct c_name suffix;
    snprintf(suffix.text, sizeof suffix.text, "_font_%zu_%s", font + 1, part);
    return suffix;
}

static void define_font(struct c_writer *writer, size_t index)
{
    const struct pooled_font *font = &writer->file->fonts.items[index];
    char label[160] = "The cells that show each character";
    if (!writer->file->in_cells)
        snprintf(label, sizeof label, "%s at %d px, with only the glyphs that can appear",
                 font->font.family, font->font.px);
    add_label(writer, label);
    define_bytes(writer, font_suffix(index, "bitmap").text, font->bitmap.data, font->bitmap.size,
                 0);
    struct buffer *out = begin_array(writer, "lcdkit_font_glyph", font_suffix(index, "glyphs").text,
                                     font->entry_count);
    for (size_t i = 0; i < font->entry_count; i++) {
        const lcdkit_font_glyph glyph = font->entries[i];
        const bool is_character = font->characters[i] && font->characters[i] <= LAST_CODE_POINT;
        buffer_printf(out, "    {%d, %d, %d, %d},%s", glyph.offset, glyph.width, glyph.left,
                      glyph.advance, is_character ? " " : "\n");
        if (is_character)
            c_add_character(out, font->characters[i]);
    }
    c_end_array(&writer->c);
    if (font->range_count == 0)
        return;
    begin_array(writer, "lcdkit_font_range", font_suffix(index, "ranges").text, font->range_count);
    for (const lcdkit_font_range *range = font->ranges; range < font->ranges + font->range_count;
         range++)
        buffer_printf(out, "    {0x%04X, %u, %d, %d},\n", range->first, range->offset, range->glyph,
                      range->count);
    c_end_array(&writer->c);
}

static void define_style(struct c_writer *writer, const struct item_text *text)
{
    const lcdkit_style *style = &text->style;
    struct c_name suffix;
    snprintf(suffix.text, sizeof suffix.text, "_style_%zu", text->style_number);
    struct buffer *out = begin_array(writer, "lcdkit_style", suffix.text, 0);
    write_text(writer, out, "    {$name%s, $name%s, %s%s, %d, %d, %d},\n",
               font_suffix(text->font, "bitmap").text, font_suffix(text->font, "glyphs").text,
               style->font.ranges ? "$name" : "NULL",
               style->font.ranges ? font_suffix(text->font, "ranges").text : "",
               style->font.range_count, style->font.height, style->font.line_height);
    buffer_printf(out, "    %s, %d, %d, %d, %d, %d, %d, %u,\n",
                  style->font.ranges ? "lcdkit_next_glyph" : "lcdkit_next_byte", style->top,
                  style->line_size, style->width, style->height, style->valign, style->row,
                  style->step_ms);
    c_end_array(&writer->c);
}

void define_data(struct c_writer *writer)
{
    const struct screen_file *file = writer->file;
    for (size_t i = 0; i < file->blobs.count; i++)
        define_blob(writer, i);
    for (size_t i = 0; i < file->fonts.count; i++)
        define_font(writer, i);
    size_t styles = 0;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        if (item->text && item->text->style_number > styles) {
            styles++;
            define_style(writer, item->text);
        }
    }
    const size_t row_bytes = (size_t)file->shape.cell_height + 2;
    if (file->symbols.glyph_count) {
        add_label(writer,
                  "For each glyph of CGRAM: its byte, the byte of its plainer form, and its rows");
        define_bytes(writer, "_glyphs", file->symbols.glyphs, file->symbols.glyph_count * row_bytes,
                     row_bytes);
    }
}
