#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "core/string_set.h"
#include "emit/formats.h"
#include "emit/identifier.h"

const char *index_table_name(const struct emit_job *job)
{
    return *job->art->index_table.name ? job->art->index_table.name : job->default_name;
}

/* menu_en.txt in menu.h gives menu_en, not menu_menu_en. */
struct c_name language_name(const struct emit_job *job, size_t language)
{
    const struct strings *languages = &job->art->index_table.languages;
    const char *prefix = index_table_name(job),
               *own = languages->count ? languages->items[language] : "";
    bool all_have_prefix = languages->count > 0;
    for (size_t i = 0; i < languages->count; i++)
        all_have_prefix &= starts_with_word(languages->items[i], prefix) &&
                           languages->items[i][strlen(prefix)] == '_';
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%s%s%s", prefix, *own ? "_" : "",
             own + (all_have_prefix ? strlen(prefix) + 1 : 0));
    return name;
}

static bool has_small_letter(const char *text)
{
    while (*text && *text == ascii_upper(*text))
        text++;
    return *text != '\0';
}

static struct c_name name_in_table(const struct emit_job *job, size_t index)
{
    const struct index_table *table = &job->art->index_table;
    const char *label = table->labels.items[index % table->labels.count];
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%.224s%s%s",
             language_name(job, index / table->labels.count).text, *label ? "_" : "", label);
    /* The same name in capitals is the macro for its index. */
    if (*label && table->languages.count == 0 && !has_small_letter(name.text))
        for (char *c = name.text; *c; c++)
            *c = ascii_lower(*c);
    return name;
}

/* Without a table the names come from files, and a.png and a.bmp become a and a_2. */
static struct c_name name_alone(const struct emit_job *job, const struct sequence *sequence,
                                bool for_python, const struct string_set *taken)
{
    const char *own = *sequence->name ? sequence->name : job->default_name;
    const char *prefix = for_python && identifier_is_python_keyword(own) ? "image_" : "";
    struct c_name name;
    snprintf(name.text, sizeof name.text, "%s%s", prefix, own);
    for (int32_t number = 2; string_set_has(taken, name.text); number++)
        snprintf(name.text, sizeof name.text, "%s%s_%d", prefix, own, number);
    return name;
}

bool name_sequences(struct emit_job *job, bool for_python, lcdkit_error *err)
{
    const struct artwork *art = job->art;
    struct string_set taken = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < art->count; i++) {
        const struct c_name name = art->index_table.labels.count
                                       ? name_in_table(job, i)
                                       : name_alone(job, &art->sequences[i], for_python, &taken);
        ok = string_set_add(&taken, name.text, err) &&
             strings_add(&job->sequence_names, name.text, err);
    }
    string_set_free(&taken);
    return ok;
}

/* Notes the name if it holds a code from `typed`, and returns whether it does. */
static bool note_codes(const struct emit_job *job, const char *name, const char *typed,
                       const char *place, const char *advice)
{
    if (!typed || !identifier_has_code_from(name, typed))
        return false;
    note(job->art->notes,
         "%s%sa name can hold only ASCII, so other characters are written as their codes in %s; to "
         "choose another name, %s",
         place ? place : "", place ? ": " : "", name, advice);
    return true;
}

void note_names_with_codes(const struct emit_job *job)
{
    const struct artwork *art = job->art;
    const struct index_table *table = &art->index_table;
    const char *command = buffer_string(&art->command), *give_name = "give --name";
    for (size_t i = 0; i < table->languages.count; i++) {
        const char *origin = art->sequences[i * table->labels.count].origin;
        note_codes(job, table->languages.items[i], origin, origin,
                   "write the heading of its column, or else the name of its file, in ASCII");
    }
    const char *shared = table->labels.count ? index_table_name(job)
                         : art->count        ? name_of(job, art->sequences)
                                             : art->font_name;
    /* For several pictures, and for those of a folder, --name gives only a prefix. */
    if ((table->labels.count || art->count <= 1) &&
        (note_codes(job, shared, command, NULL, give_name) ||
         note_codes(job, shared, job->path ? path_base(job->path) : NULL, NULL, give_name)) &&
        !table->labels.count)
        return;
    for (size_t i = 0; i < (table->labels.count ? table->labels.count : art->count); i++) {
        const char *origin = art->sequences[i].origin;
        const char *name =
            table->labels.count ? table->labels.items[i] : name_of(job, &art->sequences[i]);
        if (note_codes(job, name, origin, origin, "rename this file and any others like it"))
            return;
    }
}

const char *name_of(const struct emit_job *job, const struct sequence *sequence)
{
    return job->sequence_names.items[sequence - job->art->sequences];
}
