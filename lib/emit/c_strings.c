/* Named strings as C: in the codes of a character display, or with a font and in its codes. */
#include <stdio.h>
#include <stdlib.h>

#include "emit/c_cells.h"
#include "emit/c_frames.h"
#include "emit/font_fields.h"
#include "emit/liquidcrystal.h"
#include "strings/conversions.h"

struct writer {
    struct c_file file;
    struct c_name name; /* what the file's name points to */
    const struct artwork *art;
    bool for_arduino;
    size_t language;
    uint32_t *glyph_codes; /* with a font, the code of each of its glyphs */
};

static void set_name(struct writer *writer, const char *part)
{
    snprintf(writer->name.text, sizeof writer->name.text, "%.224s%s%s",
             language_name(writer->file.job, writer->language).text, *part ? "_" : "", part);
    writer->file.name = writer->name.text;
}

static void encode_for_font(const struct writer *writer, const struct codes *text,
                            struct buffer *out)
{
    const struct font *font = &writer->art->font;
    size_t conversion_end = 0;
    for (size_t i = 0; i < text->count; i++) {
        if (i >= conversion_end)
            conversion_end = i + conversion_length(text, i);
        const struct glyph *glyph = i < conversion_end ? NULL : font_find(font, text->items[i]);
        const uint32_t code = glyph ? writer->glyph_codes[glyph - font->glyphs] : text->items[i];
        if (writer->art->consumer == FOR_U8G2)
            utf8_add(out, code);
        else
            buffer_byte(out, (uint8_t)code);
    }
}

static void add_phrase(struct writer *writer, size_t index)
{
    const struct artwork *art = writer->art;
    const struct phrase *phrase = &art->book->languages[writer->language].phrases[index];
    struct buffer *out = c_data(&writer->file), encoded = {0};
    set_name(writer, art->index_table.labels.items[index]);
    buffer_text(out, "/* \"");
    c_add_comment_text(out, phrase->source);
    buffer_text(out, "\" */\n");
    struct cell_screen cells = art->sequences->frames->cells;
    cells.columns = cells.stride = (int32_t)phrase->codes.size;
    if (cells.columns)
        add_codes_tag(out, &cells, 1);
    if (art->font.count)
        encode_for_font(writer, &phrase->shown, &encoded);
    c_define_string(&writer->file, writer->for_arduino ? "_P" : NULL,
                    art->font.count ? &encoded : &phrase->codes);
    if (writer->for_arduino)
        arduino_add_text(&writer->file);
    buffer_text(out, "\n");
    buffer_free(&encoded);
}

/* The first section of a set holds its bytes, and the others are macros for that one. */
static void add_cgram(struct writer *writer, size_t set)
{
    const struct phrasebook *book = writer->art->book;
    const struct language *language = &book->languages[writer->language];
    struct c_file *file = &writer->file;
    struct c_name holder = {""};
    for (size_t section = book->sections.count > 0; section <= book->sections.count; section++) {
        if (language->set_of[section] != set)
            continue;
        set_name(writer, section ? book->sections.items[section - 1] : "");
        if (*holder.text) {
            buffer_printf(&file->declarations, "#define %s_cgram %s_cgram\n\n", file->name,
                          holder.text);
        } else {
            holder = writer->name;
            buffer_text(c_data(file), CGRAM_TAG);
            c_add_bytes(c_begin_array(file, (struct c_declaration){.suffix = "_cgram",
                                                                   .dimensions = {CGRAM_BYTES}}),
                        language->sets[set].cgram, CGRAM_BYTES, 8, 1);
            c_end_array(file);
        }
        if (writer->for_arduino)
            arduino_add_loader(file,
                               language->sets[set].glyph_count *
                                   cgram_slot_bytes(language->sets[set].cell_height),
                               false);
    }
}

static void add_language(struct writer *writer)
{
    const struct artwork *art = writer->art;
    const struct language *language = &art->book->languages[writer->language];
    const size_t count = art->book->phrase_count;
    const char *in_flash = writer->for_arduino ? "_P" : "";
    for (size_t set = 0; set == 0 || set < language->set_count; set++) {
        if (language->set_count && language->sets[set].has_cgram)
            add_cgram(writer, set);
        for (size_t i = 0; i < count; i++)
            if (!language->set_count || language->set_of[language->phrases[i].section] == set)
                add_phrase(writer, i);
    }
    set_name(writer, "");
    struct buffer *out = c_begin_array(
        &writer->file,
        (struct c_declaration){
            "char *const", writer->for_arduino ? "_table_P" : "_table", {count}, NULL});
    for (size_t i = 0; i < count; i++)
        buffer_printf(out, "    %s_%s%s,\n", writer->name.text, art->index_table.labels.items[i],
                      in_flash);
    c_end_array(&writer->file);
    if (writer->for_arduino)
        arduino_add_table(&writer->file, "_table");
}

/* No note lists the codes that were moved, since the strings are written in them. */
static bool add_font(struct writer *writer, lcdkit_error *err)
{
    const struct artwork *art = writer->art;
    struct artwork quiet = *art;
    quiet.notes = &(struct notes){0};
    snprintf(writer->name.text, sizeof writer->name.text, "%s_font",
             index_table_name(writer->file.job));
    writer->file.name = writer->name.text;
    writer->file.job->art = &quiet;
    const bool ok = add_font_arrays(&writer->file, err);
    writer->file.job->art = art;
    struct byte_codes bytes;
    if (!ok || art->consumer == FOR_U8G2)
        return ok && (writer->glyph_codes = wide_codes_assign(art, quiet.notes, err));
    writer->glyph_codes = byte_codes_assign(art, quiet.notes, &bytes, err)
                              ? allocate(art->font.count, sizeof *writer->glyph_codes, err)
                              : NULL;
    for (uint32_t code = 0; writer->glyph_codes && code <= UINT8_MAX; code++)
        if (bytes.glyphs[code])
            writer->glyph_codes[bytes.glyphs[code] - art->font.glyphs] = code;
    return writer->glyph_codes != NULL;
}

static void describe(struct writer *writer)
{
    const struct artwork *art = writer->art;
    const struct cell_screen *cells = &art->sequences->frames->cells;
    struct c_file *file = &writer->file;
    c_describe(
        file, "%s: %zu string%s%s%s, in the codes of %s%s. They and their table are in flash.",
        index_table_name(file->job), art->book->phrase_count, plural(art->book->phrase_count),
        art->panel ? " for " : "", art->panel ? art->panel->name : "",
        cells->rom ? "ROM " : "the font below", cells->rom ? rom_name(cells->rom) : "");
    const char *common =
        art->book->sections.count
            ? " Load a section's before its strings show; those of no section suit any."
            : "";
    set_name(writer, art->book->sections.count ? art->book->sections.items[0] : "");
    if (writer->for_arduino)
        c_describe(file,
                   "Call %s_load_glyphs(lcd), and then lcd.print(%s).%s For snprintf_P(), add _P "
                   "to a string's name.",
                   file->name, name_of(file->job, art->sequences).text, common);
    else if (cells->has_cgram)
        c_describe(file, "Write %s_cgram from CGRAM address 0.%s", file->name, common);
}

bool emit_c_strings(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    const struct cell_screen *cells = &art->sequences->frames->cells;
    struct writer writer = {
        .file.job = job, .art = art, .for_arduino = art->consumer == FOR_LIQUIDCRYSTAL};
    describe(&writer);
    const bool ok = writer.for_arduino ? arduino_begin(&writer.file, err)
                                       : !art->font.count || add_font(&writer, err);
    writer.file.name = index_table_name(job);
    if (cells->has_cgram)
        c_define(&writer.file, "CGRAM_BYTES",
                 (int64_t)art->book->slots * cgram_slot_bytes(cells->cell_height));
    add_indexes(&writer.file);
    for (; ok && writer.language < art->book->language_count; writer.language++)
        add_language(&writer);
    free(writer.glyph_codes);
    writer.file.name = index_table_name(job);
    return c_finish(&writer.file, ok);
}
