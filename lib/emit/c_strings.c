/* Named strings as C: in the codes of a character display, or with a font and in its codes. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "emit/c_cells.h"
#include "emit/c_frames.h"
#include "emit/c_languages.h"
#include "emit/c_runtime.h"
#include "emit/font_fields.h"
#include "emit/recipe.h"
#include "emit/source_part.h"
#include "emit/string_bytes.h"

struct writer {
    struct c_file file;
    struct c_name name; /* what the file's name points to */
    const struct artwork *art;
    const struct string_wrappers *wrappers; /* NULL for plain C */
    const char *suffix;                     /* of the plain arrays */
    size_t language;
    uint32_t *glyph_codes; /* with a font, the code of each of its glyphs */
};

static void set_name(struct writer *writer, const char *part)
{
    snprintf(writer->name.text, sizeof writer->name.text, "%.224s%s%s",
             language_name(writer->file.job, writer->language).text, *part ? "_" : "", part);
    c_begin_shared(&writer->file, writer->name.text);
}

static void add_phrase(struct writer *writer, size_t index)
{
    const struct artwork *art = writer->art;
    const struct phrase *phrase = &art->strings->languages[writer->language].phrases[index];
    struct buffer *out = c_data(&writer->file), encoded = {0};
    c_begin_sequence(&writer->file,
                     &art->sequences[writer->language * art->strings->phrase_count + index]);
    buffer_text(out, "/* \"");
    for (const char *row = phrase->source; *row;) {
        char text[MAX_STRING_BYTES + 1];
        const size_t length = strcspn(row, "\n");
        snprintf(text, sizeof text, "%.*s", (int)length, row);
        c_add_comment_text(out, text);
        buffer_text(out, row[length] ? "\" | \"" : "");
        row += length + (row[length] != '\0');
    }
    buffer_text(out, "\" */\n");
    struct cell_screen cells = art->sequences->frames->cells;
    cells.columns = cells.stride = (int32_t)phrase->codes.size;
    cells.rows = 1;
    if (cells.columns &&
        (art->strings->is_runtime || memchr(phrase->codes.data, '\n', phrase->codes.size)))
        buffer_printf(out, "/* lcdkit: version=3,holds=string,hp=%d,cell=%d,rom=%s */\n",
                      cells.cell_width, cells.cell_height, rom_name(cells.rom));
    else if (cells.columns)
        add_codes_tag(out, &cells, 1);
    string_bytes(art, phrase, writer->glyph_codes, &encoded);
    c_define_string(&writer->file, writer->suffix, &encoded);
    if (writer->wrappers)
        writer->wrappers->add_string(&writer->file);
    buffer_text(out, "\n");
    buffer_free(&encoded);
}

/* The first section that uses a set of glyphs holds its bytes. Later sections get a macro for that
 * array. */
static void add_cgram(struct writer *writer, size_t set)
{
    const struct string_table *table = writer->art->strings;
    const struct language *language = &table->languages[writer->language];
    struct c_file *file = &writer->file;
    struct c_name holder = {""};
    for (size_t section = table->sections.count > 0; section <= table->sections.count; section++) {
        if (language->set_of[section] != set)
            continue;
        set_name(writer, section ? table->sections.items[section - 1] : "");
        file->origin = section ? table->section_places.items[section - 1] : NULL;
        if (*holder.text) {
            c_record_name(file, "_cgram");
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
        if (writer->wrappers)
            writer->wrappers->add_glyph_loader(
                file, language->sets[set].glyph_count *
                          cgram_slot_bytes(language->sets[set].cell_height));
    }
}

static void add_language(struct writer *writer)
{
    const struct artwork *art = writer->art;
    const struct language *language = &art->strings->languages[writer->language];
    const size_t count = art->strings->phrase_count;
    char suffix[16];
    snprintf(suffix, sizeof suffix, "_table%s", writer->suffix);
    set_name(writer, "");
    if (art->strings->is_runtime)
        add_runtime_language(&writer->file, language);
    if (writer->wrappers && art->strings->is_runtime)
        writer->wrappers->add_printer(&writer->file);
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
        (struct c_declaration){.type = "char *const", .suffix = suffix, .dimensions = {count}});
    for (size_t i = 0; i < count; i++)
        buffer_printf(out, "    %s%s,\n",
                      name_of(writer->file.job, &art->sequences[writer->language * count + i]),
                      writer->suffix);
    c_end_array(&writer->file);
    if (writer->wrappers)
        writer->wrappers->add_table(&writer->file);
}

/* No note lists the codes that were moved, since the strings are written in them. */
static bool add_font(struct writer *writer, lcdkit_error *err)
{
    const struct artwork *art = writer->art;
    struct artwork quiet = *art;
    quiet.notes = &(struct notes){0};
    snprintf(writer->name.text, sizeof writer->name.text, "%s_font",
             index_table_name(writer->file.job));
    c_begin_shared(&writer->file, writer->name.text);
    writer->file.job->art = &quiet;
    const bool ok = art->target->add_font(&writer->file, err);
    writer->file.job->art = art;
    if (ok)
        writer->glyph_codes = string_glyph_codes(art, err);
    return writer->glyph_codes != NULL;
}

static void describe(struct writer *writer)
{
    const struct artwork *art = writer->art;
    const struct cell_screen *cells = &art->sequences->frames->cells;
    struct c_file *file = &writer->file;
    c_describe(
        file, "%s: %zu string%s%s%s, in the codes of %s%s. They and their table are in flash.",
        index_table_name(file->job), art->strings->phrase_count, plural(art->strings->phrase_count),
        art->panel ? " for " : "", art->panel ? art->panel->name : "",
        cells->rom ? "ROM " : "the font below", cells->rom ? rom_name(cells->rom) : "");
    const bool has_sections =
        art->strings->sections.count > 0 && cells->has_cgram && !art->strings->is_runtime;
    const size_t section = string_table_at(art->strings, 0)->section;
    set_name(writer, has_sections ? art->strings->sections.items[section ? section - 1 : 0] : "");
    struct c_name font;
    snprintf(font.text, sizeof font.text, "%s_font", index_table_name(file->job));
    const struct call_names names = {.data = name_of(file->job, art->sequences),
                                     .macros =
                                         art->font.count ? font.text : index_table_name(file->job),
                                     .font = font.text,
                                     .name = index_table_name(file->job),
                                     .set = file->name};
    if (recipe_of(art).text)
        recipe_describe_string(file, names);
    if (string_table_has_rows(art->strings) && !target_is_foreign(art->target))
        c_describe(file, "In a string, the byte '\\n' is not a character: it begins the next row.");
    if (has_sections)
        c_describe(file, "Load a section's glyphs before printing its strings. Strings outside any "
                         "section work with every set of glyphs.");
}

bool emit_c_strings(struct emit_job *job, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    const struct cell_screen *cells = &art->sequences->frames->cells;
    const struct string_wrappers *wrappers = art->target->wrappers;
    struct writer writer = {.file.job = job,
                            .art = art,
                            .wrappers = wrappers,
                            .suffix = wrappers ? wrappers->suffix : ""};
    describe(&writer);
    if (wrappers)
        wrappers->add_support(&writer.file);
    else if (art->strings->is_runtime)
        c_add_flash_reader(&writer.file);
    const bool ok = !art->font.count || add_font(&writer, err);
    c_begin_shared(&writer.file, index_table_name(job));
    if (cells->has_cgram && !art->strings->is_runtime)
        c_define(&writer.file, "CGRAM_BYTES",
                 (int64_t)art->strings->slots * cgram_slot_bytes(cells->cell_height));
    add_indexes(&writer.file);
    if (art->strings->is_runtime)
        add_runtime_allocator(&writer.file);
    else if (wrappers && string_table_has_rows(art->strings))
        wrappers->add_printer(&writer.file);
    for (; ok && writer.language < art->strings->language_count; writer.language++)
        add_language(&writer);
    free(writer.glyph_codes);
    if (ok)
        add_language_tables(&writer.file);
    c_begin_shared(&writer.file, index_table_name(job));
    return c_finish(&writer.file, ok);
}
