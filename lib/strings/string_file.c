#include "strings/string_file.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"

struct span {
    const char *start, *end;
};

static struct span trimmed(const char *start, const char *end)
{
    while (start < end && is_space(*start))
        start++;
    while (end > start && is_space(end[-1]))
        end--;
    return (struct span){start, end};
}

static bool read_name(struct span span, struct named_line *named, lcdkit_error *err)
{
    const size_t length = (size_t)(span.end - span.start);
    bool plain = length > 0 && length <= LONGEST_STRING_NAME;
    for (size_t i = 0; plain && i < length; i++)
        plain = is_word_character(span.start[i]);
    if (!plain)
        return fail(err, "'%.*s' cannot be part of a name in C; use 1 to %d of A-Z, a-z, 0-9 and _",
                    (int)min_size(length, 80), span.start, LONGEST_STRING_NAME);
    memcpy(named->name, span.start, length);
    return true;
}

static bool add_section(struct string_file *file, struct span span, size_t line, lcdkit_error *err)
{
    struct named_line named = {.line = line};
    if (span.end[-1] != ']')
        return fail(err, "a section's line is '[name]', with nothing after it");
    if (!read_name(trimmed(span.start + 1, span.end - 1), &named, err))
        return false;
    for (size_t i = 0; i < file->section_count; i++)
        if (same_word(file->sections[i].name, named.name))
            return fail(err, "the section [%s] is already on line %zu; join the two", named.name,
                        file->sections[i].line);
    struct named_line *sections =
        list_grow(file->sections, file->section_count, sizeof *sections, err);
    if (sections) {
        file->sections = sections;
        sections[file->section_count++] = named;
    }
    return sections != NULL;
}

/* The search begins at `from`, since a translation mostly keeps the order. */
static struct string_entry *find_entry(const struct string_file *file, const char *name,
                                       size_t from)
{
    for (size_t i = 0; i < file->count; i++)
        if (same_word(file->entries[(from + i) % file->count].at.name, name))
            return &file->entries[(from + i) % file->count];
    return NULL;
}

static bool add_entry(struct string_file *file, struct span span, size_t line, lcdkit_error *err)
{
    const char *equals = memchr(span.start, '=', (size_t)(span.end - span.start));
    struct string_entry entry = {.at.line = line, .section = file->section_count};
    if (!equals)
        return fail(err, "this line is not 'name = text', '[section]' or a '#' comment");
    if (!read_name(trimmed(span.start, equals), &entry.at, err))
        return false;
    const struct string_entry *twin = find_entry(file, entry.at.name, 0);
    if (twin)
        return fail(err, "'%s' is already a name, on line %zu; rename one of them", entry.at.name,
                    twin->at.line);
    struct span text = trimmed(equals + 1, span.end);
    if (text.end - text.start >= 2 && *text.start == '"' && text.end[-1] == '"')
        text = (struct span){text.start + 1, text.end - 1};
    if (text.end - text.start > MAX_STRING_BYTES)
        return fail(err, "the text is past the limit of %d bytes; cut it into several strings",
                    MAX_STRING_BYTES);
    struct string_entry *entries = list_grow(file->entries, file->count, sizeof *entries, err);
    if (!entries)
        return false;
    buffer_add(&entry.text, text.start, (size_t)(text.end - text.start));
    file->entries = entries;
    entries[file->count++] = entry;
    return buffer_ok(&entry.text, err);
}

bool string_file_parse(struct string_file *file, const struct buffer *utf8, lcdkit_error *err)
{
    const char *at = buffer_string(utf8), *const end = at + utf8->size;
    for (size_t line = 1; at < end; line++) {
        const char *newline = memchr(at, '\n', (size_t)(end - at));
        const struct span span = trimmed(at, newline ? newline : end);
        at = newline ? newline + 1 : end;
        if (span.start == span.end || *span.start == '#' || *span.start == ';')
            continue;
        if (file->count + file->section_count == MAX_FRAMES)
            return fail(err, "%s:%zu: past the limit of %d strings and sections", file->label, line,
                        MAX_FRAMES);
        if (!(*span.start == '[' ? add_section(file, span, line, err)
                                 : add_entry(file, span, line, err)))
            return fail_within(err, "%s:%zu", file->label, line);
    }
    return file->count > 0 ||
           fail(err, "%s: it has no strings; write lines such as 'back = Go back'", file->label);
}

static const char *section_name(const struct string_file *file, size_t section)
{
    return section ? file->sections[section - 1].name : "";
}

static bool has_all_of(const struct string_file *file, const struct string_file *other,
                       lcdkit_error *err)
{
    for (size_t i = 0; i < other->count; i++) {
        const struct string_entry *wanted = &other->entries[i],
                                  *found = find_entry(file, wanted->at.name, i);
        if (!found)
            return fail(err, "%s:%zu: '%s' is missing from %s; every language needs every string",
                        other->label, wanted->at.line, wanted->at.name, file->label);
        if (!same_word(section_name(file, found->section), section_name(other, wanted->section)))
            return fail(err, "%s:%zu: '%s' is in another section than at %s:%zu; move one of them",
                        file->label, found->at.line, found->at.name, other->label, wanted->at.line);
    }
    return true;
}

bool string_file_match(struct string_file *file, const struct string_file *first, lcdkit_error *err)
{
    if (!has_all_of(file, first, err) || !has_all_of(first, file, err))
        return false;
    for (size_t i = 0; i < first->count; i++) {
        struct string_entry *found = find_entry(file, first->entries[i].at.name, i), moved = *found;
        *found = file->entries[i];
        moved.section = first->entries[i].section;
        file->entries[i] = moved;
    }
    return true;
}

void string_file_free(struct string_file *file)
{
    for (size_t i = 0; i < file->count; i++)
        buffer_free(&file->entries[i].text);
    free(file->entries);
    free(file->sections);
}
