/* A file of "name = text" lines. */
#include "strings/formats.h"

#include <string.h>

#include "core/parse.h"
#include "core/utf8.h"

struct reader {
    struct catalogue *catalogue;
    struct string_file *file;
    const char *at;
    size_t line, section;
};

static struct span next_line(struct reader *reader)
{
    const size_t length = strcspn(reader->at, "\n");
    const struct span span = span_trimmed(reader->at, reader->at + length);
    reader->at += length + (reader->at[length] == '\n');
    reader->line++;
    return span;
}

static void note_slips(const struct reader *reader, struct span text, bool is_quoted)
{
    const char *slip = NULL;
    for (const char *c = text.start; c + 1 < text.end; c++) {
        if (c[0] == '\\' && c[1] == 'n')
            slip =
                "\\n is shown as a backslash and an n; for a new row, begin the next line with |";
        const char *after = span_trimmed(c + 1, text.end).start;
        const bool ends_quote = !is_quoted && *text.start == '"' && c > text.start && *c == '"';
        if (ends_quote && after < text.end && (*after == '#' || *after == ';'))
            slip = "the quotes and what follows them are shown as text; a comment needs a line of "
                   "its own";
    }
    if (slip)
        note(reader->catalogue->faults->notes, "%s:%zu: %s", reader->file->label, reader->line,
             slip);
}

/* Only a line that begins with | makes a row, so Unicode's other line ends are spaces here. */
static void add_row(const struct reader *reader, struct span text, struct string_entry *entry)
{
    const bool is_quoted = span_length(text) >= 2 && *text.start == '"' && text.end[-1] == '"';
    if (is_quoted)
        text = (struct span){text.start + 1, text.end - 1};
    entry->is_untranslated &= !is_quoted && text.start == text.end;
    note_slips(reader, text, is_quoted);
    for (const char *c = text.start; c < text.end;) {
        uint32_t code;
        const size_t length = utf8_read((const uint8_t *)c, (size_t)(text.end - c), &code);
        if (code == '\f' || code == '\v' || code == 0x85 || code == 0x2028 || code == 0x2029)
            buffer_byte(&entry->text, ' ');
        else
            buffer_add(&entry->text, c, length);
        c += length;
    }
}

static bool add_entry(struct reader *reader, struct span span, const char *equals,
                      lcdkit_error *err)
{
    struct string_entry entry = {
        .at.line = reader->line, .section = reader->section, .is_untranslated = true};
    struct span name = span_trimmed(span.start, equals);
    const char *gap = name.start;
    while (gap < name.end && !is_space(*gap))
        gap++;
    const struct span size = span_trimmed(gap, name.end);
    if (size.start < size.end && is_digit(*size.start)) {
        name.end = gap;
        if (!field_parse(size, &entry.field))
            fault_at(reader->catalogue->faults, reader->file->label, reader->line,
                     "'%.*s' is not a size; write a width such as 14, or a width and a height such "
                     "as 20x2",
                     span_length(size), size.start);
    }
    add_row(reader, span_trimmed(equals + 1, span.end), &entry);
    while (reader->at[strspn(reader->at, " \t")] == '|') {
        const struct span row = next_line(reader);
        buffer_byte(&entry.text, '\n');
        add_row(reader, span_trimmed(row.start + 1, row.end), &entry);
    }
    return catalogue_add_entry(reader->catalogue, reader->file, name, entry, err);
}

static bool add_section(struct reader *reader, struct span span, lcdkit_error *err)
{
    struct string_file *file = reader->file;
    const size_t known = file->section_count;
    if (!catalogue_add_section(reader->catalogue, file, span_trimmed(span.start + 1, span.end - 1),
                               reader->line, &reader->section, err))
        return false;
    if (reader->section && reader->section <= known)
        fault_at(reader->catalogue->faults, file->label, reader->line,
                 "the section [%s] is already on line %zu; join the two",
                 file->sections[reader->section - 1].name,
                 file->sections[reader->section - 1].line);
    return true;
}

static bool read_line(struct reader *reader, lcdkit_error *err)
{
    const struct span span = next_line(reader);
    if (span.start == span.end || *span.start == '#' || *span.start == ';')
        return true;
    const char *equals = memchr(span.start, '=', (size_t)span_length(span));
    const char *fault = "this line is not 'name = text', '[section]' or a '#' comment";
    if (*span.start == '[' && span.end[-1] == ']')
        return add_section(reader, span, err);
    if (*span.start == '[')
        fault = "a section's line is '[name]', with nothing after it";
    else if (*span.start == '|')
        fault = "a row that begins with | must directly follow its string";
    else if (equals)
        return add_entry(reader, span, equals, err);
    fault_at(reader->catalogue->faults, reader->file->label, reader->line, "%s", fault);
    return true;
}

bool read_lines(struct catalogue *catalogue, const struct strings_source *source, lcdkit_error *err)
{
    struct reader reader = {catalogue, catalogue_add_language(catalogue, source->label, err),
                            .at = source->text};
    bool ok = reader.file != NULL;
    while (ok && *reader.at)
        ok = read_line(&reader, err);
    return ok;
}
