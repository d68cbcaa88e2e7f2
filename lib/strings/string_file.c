#include "strings/string_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"

struct span span_trimmed(const char *start, const char *end)
{
    while (start < end && is_space(*start))
        start++;
    while (end > start && is_space(end[-1]))
        end--;
    return (struct span){start, end};
}

bool span_is_name(struct span span)
{
    for (const char *c = span.start; c < span.end; c++)
        if (!is_word_character(*c))
            return false;
    return span.start < span.end && span_length(span) <= LONGEST_STRING_NAME;
}

bool span_is_one_of(struct span word, const char *choices)
{
    char text[32];
    int32_t index;
    lcdkit_error ignored;
    snprintf(text, sizeof text, "%.*s", span_length(word), word.start);
    return parse_choice(text, choices, &index, &ignored);
}

struct span span_of(const char *text)
{
    return (struct span){text, text + strlen(text)};
}

static bool read_side(const char **at, const char *end, int32_t *side)
{
    *side = 0;
    for (; *at < end && is_digit(**at) && *side <= MAX_OUTPUT_SIDE; (*at)++)
        *side = *side * 10 + (**at - '0');
    return *side >= 1 && *side <= MAX_OUTPUT_SIDE;
}

bool field_parse(struct span span, struct field *field)
{
    static const char times[] = "×";
    const char *at = span.start;
    *field = (struct field){0};
    if (!read_side(&at, span.end, &field->width))
        return false;
    at = span_trimmed(at, span.end).start;
    if (at == span.end)
        return true;
    if (ascii_lower(*at) == 'x')
        at++;
    else if (strncmp(at, times, strlen(times)) == 0)
        at += strlen(times);
    else
        return false;
    at = span_trimmed(at, span.end).start;
    return read_side(&at, span.end, &field->height) && at == span.end;
}

struct string_entry *string_file_find(const struct string_file *file, const char *name, size_t from)
{
    for (size_t i = 0; i < file->count; i++)
        if (same_word(file->entries[(from + i) % file->count].at.name, name))
            return &file->entries[(from + i) % file->count];
    return NULL;
}

struct string_file *catalogue_add_language(struct catalogue *catalogue, const char *label,
                                           lcdkit_error *err)
{
    if (catalogue->count == MAX_LANGUAGES) {
        error_set(err, LCDKIT_ERROR_DATA, "%s: it is past the limit of %d languages", label,
                  MAX_LANGUAGES);
        return NULL;
    }
    struct string_file *languages =
        list_grow(catalogue->languages, catalogue->count, sizeof *languages, err);
    if (!languages)
        return NULL;
    catalogue->languages = languages;
    languages[catalogue->count].label = label;
    return &languages[catalogue->count++];
}

static bool take_name(struct catalogue *catalogue, const struct string_file *file, struct span name,
                      struct named_line *named)
{
    enum { LONGEST_QUOTE = 80 };
    if (span_is_name(name)) {
        memcpy(named->name, name.start, (size_t)span_length(name));
        return true;
    }
    fault_at(catalogue->faults, file->label, named->line,
             "'%.*s' cannot be part of a name in C; use 1 to %d of A-Z, a-z, 0-9 and _",
             min32(span_length(name), LONGEST_QUOTE), name.start, LONGEST_STRING_NAME);
    return false;
}

static bool check_room(const struct catalogue *catalogue, const struct string_file *file,
                       size_t line, lcdkit_error *err)
{
    if (file->count + file->section_count == MAX_FRAMES)
        return fail(err, "%s:%zu: past the limit of %d strings and sections", file->label, line,
                    MAX_FRAMES);
    return catalogue->total_entries < MAX_STRINGS ||
           fail(err, "%s:%zu: together the languages are past the limit of %d strings", file->label,
                line, MAX_STRINGS);
}

bool catalogue_add_section(struct catalogue *catalogue, struct string_file *file, struct span name,
                           size_t line, size_t *section, lcdkit_error *err)
{
    struct named_line named = {.line = line};
    *section = 0;
    if (!take_name(catalogue, file, name, &named))
        return true;
    for (size_t i = 0; i < file->section_count; i++) {
        if (same_word(file->sections[i].name, named.name)) {
            *section = i + 1;
            return true;
        }
    }
    struct named_line *sections =
        check_room(catalogue, file, line, err)
            ? list_grow(file->sections, file->section_count, sizeof *sections, err)
            : NULL;
    if (!sections)
        return false;
    file->sections = sections;
    sections[file->section_count++] = named;
    *section = file->section_count;
    return true;
}

static bool is_acceptable(struct catalogue *catalogue, const struct string_file *file,
                          const struct string_entry *entry)
{
    /* The twins of JSON get other names later; see json_names.h. */
    const struct string_entry *twin =
        file->is_json ? NULL : string_file_find(file, entry->at.name, 0);
    if (twin)
        fault_at(catalogue->faults, file->label, entry->at.line,
                 "'%s' is already a name, on line %zu; rename one of them", entry->at.name,
                 twin->at.line);
    else if (entry->text.size > MAX_STRING_BYTES)
        fault_at(catalogue->faults, file->label, entry->at.line,
                 "the text of '%s' is past the limit of %d bytes; cut it into several strings",
                 entry->at.name, MAX_STRING_BYTES);
    return !twin && entry->text.size <= MAX_STRING_BYTES;
}

bool catalogue_add_entry(struct catalogue *catalogue, struct string_file *file, struct span name,
                         struct string_entry entry, lcdkit_error *err)
{
    entry.label = file->label;
    if (!take_name(catalogue, file, name, &entry.at) || !is_acceptable(catalogue, file, &entry)) {
        buffer_free(&entry.text);
        return true;
    }
    struct string_entry *entries =
        buffer_ok(&entry.text, err) && check_room(catalogue, file, entry.at.line, err)
            ? list_grow(file->entries, file->count, sizeof *entries, err)
            : NULL;
    if (!entries) {
        buffer_free(&entry.text);
        return false;
    }
    file->entries = entries;
    entries[file->count++] = entry;
    catalogue->total_entries++;
    return true;
}

void catalogue_free(struct catalogue *catalogue)
{
    for (struct string_file *file = catalogue->languages;
         file && file < catalogue->languages + catalogue->count; file++) {
        for (size_t i = 0; i < file->count; i++)
            buffer_free(&file->entries[i].text);
        free(file->entries);
        free(file->sections);
    }
    free(catalogue->languages);
    *catalogue = (struct catalogue){.faults = catalogue->faults};
}
