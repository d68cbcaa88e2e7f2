#include "strings/languages.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"

/* One string, in all the languages that have it. */
struct row {
    const struct string_file
        *home; /* the first of them that can have sections, or else the first */
    const struct string_entry *first;
    struct field field;
    size_t section;
};

struct matcher {
    struct catalogue *catalogue;
    const struct string_file *fallback;
    const struct strings *names; /* of the languages */
    struct row *rows;
    size_t count;
};

static const char *section_name(const struct string_file *file, const struct string_entry *entry)
{
    return entry->section ? file->sections[entry->section - 1].name : "";
}

static struct row *find_row(const struct matcher *matcher, const char *name, size_t from)
{
    for (size_t i = 0; i < matcher->count; i++)
        if (same_word(matcher->rows[(from + i) % matcher->count].first->at.name, name))
            return &matcher->rows[(from + i) % matcher->count];
    return NULL;
}

static void join_row(const struct matcher *matcher, struct row *row, const struct string_file *file,
                     const struct string_entry *entry)
{
    if (!row->field.width && !row->field.height)
        row->field = entry->field;
    if (!can_have_sections(row->home) && can_have_sections(file)) {
        row->home = file;
        row->first = entry;
    }
    if (can_have_sections(file) &&
        !same_word(section_name(file, entry), section_name(row->home, row->first)))
        fault_at(matcher->catalogue->faults, file->label, entry->at.line,
                 "'%s' is in another section than at %s:%zu; move one of them", entry->at.name,
                 row->home->label, row->first->at.line);
}

static void collect_rows(struct matcher *matcher)
{
    const struct catalogue *catalogue = matcher->catalogue;
    for (const struct string_file *file = catalogue->languages;
         file < catalogue->languages + catalogue->count; file++) {
        for (size_t i = 0; i < file->count; i++) {
            const struct string_entry *entry = &file->entries[i];
            struct row *row =
                file == catalogue->languages ? NULL : find_row(matcher, entry->at.name, i);
            if (row)
                join_row(matcher, row, file, entry);
            else
                matcher->rows[matcher->count++] = (struct row){file, entry, entry->field, 0};
        }
    }
}

static bool number_sections(struct matcher *matcher, lcdkit_error *err)
{
    struct string_file *first = matcher->catalogue->languages;
    for (struct row *row = matcher->rows; row < matcher->rows + matcher->count; row++) {
        row->section = row->first->section;
        if (row->home == first || !row->section)
            continue;
        const struct named_line *section = &row->home->sections[row->section - 1];
        const struct span name = {section->name, section->name + strlen(section->name)};
        if (!catalogue_add_section(matcher->catalogue, first, name, section->line, &row->section,
                                   err))
            return false;
    }
    return true;
}

static bool has_text(const struct string_file *file, const struct string_entry *entry)
{
    return entry && entry->text.size && (file->is_gettext || !entry->is_untranslated);
}

/* The name of the first language that has a text for the string, or NULL. */
static const char *language_with_text(const struct matcher *matcher, const char *name, size_t from)
{
    for (size_t i = 0; i < matcher->catalogue->count; i++) {
        const struct string_file *file = &matcher->catalogue->languages[i];
        if (has_text(file, string_file_find(file, name, from)))
            return matcher->names->items[i];
    }
    return NULL;
}

static void note_empty(const struct matcher *matcher, const struct string_file *file,
                       const char *language, const struct string_entry *entry, size_t index)
{
    const struct notes *notes = matcher->catalogue->faults->notes;
    const char *supplier = language_with_text(matcher, entry->at.name, index);
    /* JSON has no other way to say that a text is meant to be empty. */
    const bool is_meant = matcher->fallback && file->is_json && matcher->fallback->is_json;
    if (!supplier || is_meant || !flood_admits(matcher->catalogue->faults->floods, "empty strings"))
        return;
    if (!matcher->fallback)
        note(notes, "%s:%zu: '%s' is empty in the language %s; translate it, or give --fallback %s",
             file->label, entry->at.line, entry->at.name, language, supplier);
    else
        note(notes, "%s:%zu: '%s' is empty in the language %s%s; translate it", file->label,
             entry->at.line, entry->at.name, language,
             file == matcher->fallback ? "" : ", and in the fallback language too");
}

/* i18next has item_few only in the languages that need it. The others use their item_other. */
static const struct string_entry *find_general_plural(const struct string_file *file,
                                                      const char *name, size_t from)
{
    const char *form = strrchr(name, '_');
    if (!file->is_json || !form || !span_is_one_of(span_of(form + 1), "zero|one|two|few|many"))
        return NULL;
    char general[LONGEST_STRING_NAME + sizeof "_other"];
    snprintf(general, sizeof general, "%.*s_other", (int)(form - name), name);
    return string_file_find(file, general, from);
}

/* Translations in JSON keep the keys that the program has dropped, and their tools ignore those. */
static void drop_stale_rows(struct matcher *matcher)
{
    const struct string_file *fallback = matcher->fallback;
    const struct faults *faults = matcher->catalogue->faults;
    if (!fallback || !fallback->is_json || fallback->count == 0 || faults->strict)
        return;
    const struct string_entry *first = NULL;
    size_t kept = 0;
    for (size_t i = 0; i < matcher->count; i++) {
        const struct row row = matcher->rows[i];
        if (!row.home->is_json || string_file_find(fallback, row.first->at.name, i) ||
            find_general_plural(fallback, row.first->at.name, i))
            matcher->rows[kept++] = row;
        else if (!first)
            first = row.first;
    }
    if (first)
        note(faults->notes,
             "%s:%zu: '%s' is left out, since %s lacks it; this applies to %zu string%s",
             first->label, first->at.line, first->at.name, fallback->label, matcher->count - kept,
             plural(matcher->count - kept));
    matcher->count = kept;
}

/* The entry whose text the language shows, or NULL after a fault. */
static const struct string_entry *choose_entry(const struct matcher *matcher,
                                               const struct string_file *file, const char *language,
                                               size_t index)
{
    struct faults *faults = matcher->catalogue->faults;
    const struct string_entry *first = matcher->rows[index].first;
    const char *name = first->at.name;
    const struct string_entry *own = string_file_find(file, name, index);
    const struct string_entry *spare =
        matcher->fallback ? string_file_find(matcher->fallback, name, index) : NULL;
    const struct string_entry *general = own ? NULL : find_general_plural(file, name, index);
    if (has_text(file, general)) {
        if (flood_admits(faults->floods, "missing forms of plurals"))
            note(faults->notes, "%s:%zu: the language %s has no '%s', so this text is shown for it",
                 file->label, general->at.line, language, name);
        return general;
    }
    if (spare && (!own || (own->is_untranslated && has_text(matcher->fallback, spare))))
        return spare;
    if (!own && !flood_admits(faults->floods, "missing strings")) {
        faults->count++;
        faults->has_unnamed = true;
    } else if (!own) {
        const char *supplier = matcher->fallback ? NULL : language_with_text(matcher, name, index);
        const bool is_same_file = file->label == first->label;
        fault_at(faults, first->label, first->at.line,
                 "'%s' is missing from %s%s; add it there%s%s", name,
                 is_same_file ? "the language " : "", is_same_file ? language : file->label,
                 supplier ? ", or give --fallback " : "", supplier ? supplier : "");
    } else if (own->is_untranslated && !has_text(file, own)) {
        note_empty(matcher, file, language, own, index);
    }
    return own;
}

static void note_untranslated(const struct matcher *matcher, const struct string_file *file,
                              const char *language, size_t supplied, size_t from_ids)
{
    const struct notes *notes = matcher->catalogue->faults->notes;
    if (supplied)
        note(notes, "%s: --fallback supplies %zu of the %zu strings of the language %s",
             file->label, supplied, matcher->count, language);
    /* A template, or the file of the source language, has no translations at all. */
    if (from_ids && (from_ids < matcher->count || file->has_fuzzy))
        note(notes,
             "%s: the msgid is shown for %zu of the %zu strings, whose translation is empty or "
             "fuzzy",
             file->label, from_ids, matcher->count);
}

static void fill_language(const struct matcher *matcher, const struct string_file *file,
                          const char *language, struct string_entry *entries)
{
    size_t supplied = 0, from_ids = 0;
    for (size_t i = 0; i < matcher->count; i++) {
        const struct row *row = &matcher->rows[i];
        const struct string_entry *own = string_file_find(file, row->first->at.name, i);
        const struct string_entry *chosen = choose_entry(matcher, file, language, i);
        if (!chosen) {
            entries[i] = *row->first;
            entries[i].section = row->section;
            entries[i].text = (struct buffer){0};
            continue;
        }
        supplied += chosen != own && chosen != find_general_plural(file, row->first->at.name, i);
        from_ids += chosen == own && file->is_gettext && own->is_untranslated;
        entries[i] = *chosen;
        if (!same_word(chosen->at.name, row->first->at.name))
            memcpy(entries[i].at.name, row->first->at.name, sizeof entries[i].at.name);
        entries[i].section = row->section;
        entries[i].field = own && (own->field.width || own->field.height) ? own->field : row->field;
        entries[i].text = (struct buffer){0};
        buffer_add(&entries[i].text, chosen->text.data, chosen->text.size);
    }
    note_untranslated(matcher, file, language, supplied, from_ids);
}

static bool replace_entries(const struct matcher *matcher, lcdkit_error *err)
{
    struct catalogue *catalogue = matcher->catalogue;
    struct string_entry *matched[MAX_LANGUAGES] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < catalogue->count; i++) {
        matched[i] = allocate(matcher->count, sizeof *matched[i], err);
        ok = matched[i] != NULL;
        if (ok)
            fill_language(matcher, &catalogue->languages[i], matcher->names->items[i], matched[i]);
    }
    for (size_t i = 0; i < catalogue->count && matched[i]; i++) {
        struct string_file *file = &catalogue->languages[i];
        for (size_t at = 0; at < file->count; at++)
            buffer_free(&file->entries[at].text);
        free(file->entries);
        file->entries = matched[i];
        file->count = matcher->count;
        for (size_t at = 0; ok && at < file->count; at++)
            ok = buffer_ok(&file->entries[at].text, err);
    }
    return ok;
}

bool languages_match(struct catalogue *catalogue, const struct string_file *fallback,
                     const struct strings *names, lcdkit_error *err)
{
    if (catalogue->total_entries == 0)
        return fail(err, "%s: it has no strings; write some, such as {\"back\": \"Go back\"}",
                    catalogue->languages->label);
    struct matcher matcher = {catalogue, fallback, names,
                              allocate(catalogue->total_entries, sizeof *matcher.rows, err), 0};
    if (!matcher.rows)
        return false;
    collect_rows(&matcher);
    drop_stale_rows(&matcher);
    const bool ok = (matcher.count * catalogue->count <= MAX_STRINGS ||
                     fail(err, "%s: together the languages are past the limit of %d strings",
                          catalogue->languages->label, MAX_STRINGS)) &&
                    number_sections(&matcher, err) && replace_entries(&matcher, err);
    free(matcher.rows);
    return ok;
}
