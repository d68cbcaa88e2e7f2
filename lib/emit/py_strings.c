/* Named strings as a MicroPython module, in the codes of a character display. */
#include <stdio.h>
#include <string.h>

#include "emit/py_file.h"
#include "emit/py_recipes.h"
#include "emit/source_part.h"

enum { GLYPH_ROWS = 8 };

static void add_allocator(struct emit_job *job)
{
    const struct string_table *table = job->art->strings;
    const struct scope scope = {job, index_table_name(job), NULL};
    struct buffer glyphs = {0};
    for (size_t i = 0; i < table->glyph_count; i++) {
        struct cell_screen slot = {.cell_height = GLYPH_ROWS};
        cells_add_glyph(&slot, table->glyphs[i].pattern);
        buffer_add(&glyphs, slot.cgram, GLYPH_ROWS);
        buffer_byte(&glyphs, table->glyphs[i].fallback);
    }
    buffer_text(
        &job->out,
        "\n# The 8 rows of each glyph, and then the ROM code that is shown if no slot is free.\n");
    py_array(scope, "glyphs", glyphs.data, glyphs.size, 1);
    job->out.failed |= glyphs.failed;
    buffer_free(&glyphs);
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%s_slots", scope.name);
    names_record(&job->names, name.text, NULL);
    const struct number_text slots = number_text(table->slots);
    struct buffer numbers = {0};
    py_per_language(job, "glyph_numbers", &numbers);
    buffer_text(&job->out, "\n\n");
    source_part_add(
        &job->out, "firmware/micropython/cgram_slots.py", "allocator",
        (const struct rename[]){{"standin", scope.name, IS_PREFIX},
                                {"SLOT_COUNT", slots.text, IS_WORD},
                                {"EACH_LANGUAGES_NUMBERS", buffer_string(&numbers), IS_WORD},
                                {0}});
    job->out.failed |= numbers.failed;
    buffer_free(&numbers);
}

static struct c_name cgram_suffix(const struct string_table *table, size_t section)
{
    struct c_name suffix;
    snprintf(suffix.text, sizeof suffix.text, "%s%scgram",
             section ? table->sections.items[section - 1] : "", section ? "_" : "");
    return suffix;
}

static bool has_glyph_sets(const struct artwork *art)
{
    return art->sequences->frames->cells.has_cgram && !art->strings->is_runtime;
}

/* The % operator of MicroPython refuses a size, such as the l of %lu, and needs none. */
static void add_codes_without_sizes(const struct phrase *phrase, struct buffer *out)
{
    bool in_conversion = false;
    for (size_t i = 0; i < phrase->codes.size; i++) {
        const uint8_t code = phrase->codes.data[i];
        if (in_conversion && strchr("hlLjzt", code))
            continue;
        buffer_byte(out, code);
        in_conversion = in_conversion ? strchr("0123456789$*.+-#' ", code) != NULL
                                      : phrase->is_format && code == '%';
    }
}

static void add_language(struct emit_job *job, size_t index)
{
    const struct artwork *art = job->art;
    const struct string_table *table = art->strings;
    const struct language *language = &table->languages[index];
    const struct sequence *sequences = art->sequences + index * table->phrase_count;
    const struct c_name name = language_name(job, index);
    struct scope scope = {job, name.text, NULL};
    buffer_text(&job->out, "\n");
    if (table->is_runtime)
        py_array(scope, "glyph_numbers", language->glyph_numbers, GLYPH_BYTES, 1);
    for (size_t section = table->sections.count > 0;
         has_glyph_sets(art) && section <= table->sections.count; section++) {
        const struct cell_screen *set = &language->sets[language->set_of[section]];
        scope.origin = section ? table->section_places.items[section - 1] : NULL;
        py_array(scope, cgram_suffix(table, section).text, set->cgram,
                 area_of(set->glyph_count, cgram_slot_bytes(set->cell_height)), 1);
    }
    for (size_t i = 0; i < table->phrase_count; i++) {
        struct buffer codes = {0};
        add_codes_without_sizes(&language->phrases[i], &codes);
        buffer_text(&job->out, "# ");
        c_add_comment_text(&job->out, language->phrases[i].source);
        buffer_text(&job->out, "\n");
        py_array((struct scope){job, name_of(job, &sequences[i]), sequences[i].origin}, "",
                 codes.data, codes.size, 1);
        job->out.failed |= codes.failed;
        buffer_free(&codes);
    }
    scope.origin = NULL;
    py_assign(scope, "table", false);
    buffer_text(&job->out, "(\n");
    for (size_t i = 0; i < table->phrase_count; i++)
        buffer_printf(&job->out, "    %s,\n", name_of(job, &sequences[i]));
    buffer_text(&job->out, ")\n");
}

static void describe_call(struct emit_job *job)
{
    const struct string_table *table = job->art->strings;
    /* A string outside any section works with the glyphs of the first one. */
    const size_t section = string_table_at(table, 0)->section;
    struct c_name cgram;
    snprintf(cgram.text, sizeof cgram.text, "%.300s_%.300s", language_name(job, 0).text,
             cgram_suffix(table, section ? section : table->sections.count > 0).text);
    py_describe_string(job, cgram.text);
}

bool emit_python_strings(struct emit_job *job, lcdkit_error *err)
{
    (void)err;
    const struct string_table *table = job->art->strings;
    py_begin(job, "# Each string holds the codes of the display. The byte 10 is not a character: "
                  "it begins a new row.\n");
    if (table->is_runtime)
        buffer_text(&job->out,
                    "# Make one object of the _slots class. Call its new_screen() before each "
                    "screen, and its\n# code() for each byte of a string.\n");
    else if (has_glyph_sets(job->art))
        buffer_text(&job->out, "# Load the _cgram bytes of a section from CGRAM address 0 before "
                               "you show its strings.\n");
    if (job->art->sequences->frames->cells.has_cgram)
        describe_call(job);
    py_indexes(job);
    for (size_t i = 0; i < table->language_count; i++)
        add_language(job, i);
    py_languages(job);
    if (table->is_runtime)
        add_allocator(job);
    return true;
}
