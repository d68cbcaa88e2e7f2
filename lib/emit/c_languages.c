#include "emit/c_languages.h"

#include <stdio.h>
#include <string.h>

#include "emit/c_runtime.h"

/* An array named NAME<suffix> that points to the array LANGUAGE<member> of each language. */
static void add_pointers(struct c_file *file, const char *type, const char *suffix,
                         const char *member)
{
    const size_t count = file->job->art->index_table.languages.count;
    struct buffer *out = c_begin_array(
        file, (struct c_declaration){.type = type, .suffix = suffix, .dimensions = {count}});
    for (size_t i = 0; i < count; i++)
        buffer_printf(out, "    %s%s,\n", language_name(file->job, i).text, member);
    c_end_array(file);
}

static void add_cgram_tables(struct c_file *file, const struct string_table *table)
{
    for (size_t section = table->sections.count > 0; section <= table->sections.count; section++) {
        struct c_name suffix;
        snprintf(suffix.text, sizeof suffix.text, "%s%s_cgram", section ? "_" : "",
                 section ? table->sections.items[section - 1] : "");
        add_pointers(file, "uint8_t *const", suffix.text, suffix.text);
    }
}

static void add_tables(struct c_file *file)
{
    const struct artwork *art = file->job->art;
    const struct string_table *table = art->strings;
    const struct string_wrappers *wrappers = art->target->wrappers;
    const char *prefix = index_table_name(file->job);
    c_define(file, "COUNT", (int64_t)art->index_table.languages.count);
    for (size_t i = 0; i < art->index_table.languages.count; i++)
        c_define(file, language_name(file->job, i).text + strlen(prefix) + 1, (int64_t)i);
    buffer_text(&file->declarations, "\n");

    struct c_name member;
    snprintf(member.text, sizeof member.text, "_table%s", wrappers ? wrappers->suffix : "");
    add_pointers(file, table ? "char *const *const" : "lcdkit_picture *const", "_table",
                 member.text);
    if (table && table->is_runtime)
        add_runtime_switch(file, prefix);
    else if (table && art->sequences->frames->cells.has_cgram)
        add_cgram_tables(file, table);
    if (wrappers)
        wrappers->add_language_helpers(file);
}

/* These names are younger than the strings' own, so they give way: language, then language2. */
void add_language_tables(struct c_file *file)
{
    struct emit_job *job = file->job;
    if (job->art->index_table.languages.count == 0)
        return;
    const size_t names = job->names.count, declared = file->declarations.size,
                 defined = file->definitions.size, flash = job->flash_bytes;
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%s_language", index_table_name(job));
    for (int32_t attempt = 2;; attempt++) {
        c_begin_shared(file, name.text);
        add_tables(file);
        if (!names_repeat_from(&job->names, names))
            break;
        names_truncate(&job->names, names);
        buffer_truncate(&file->declarations, declared);
        buffer_truncate(&file->definitions, defined);
        job->flash_bytes = flash;
        snprintf(name.text, sizeof name.text, "%s_language%d", index_table_name(job), attempt);
    }
    c_describe(
        file,
        "To choose a language at run time, take its table from %s_table, which is in flash too.",
        name.text);
    c_begin_shared(file, index_table_name(job));
}
