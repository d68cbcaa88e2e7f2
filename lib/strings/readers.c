#include "strings/readers.h"

#include <string.h>

#include "core/path.h"
#include "io/encoding.h"
#include "strings/formats.h"
#include "strings/po_charset.h"
#include "strings/sheet_headings.h"

/* For a file of a kind that is not read, what to do instead; else NULL. */
static const char *advice_for(const struct buffer *bytes)
{
    static const char workbook[] =
        "this is a spreadsheet's own file; export the sheet as CSV in UTF-8, and give that file";
    static const char compiled[] =
        "this is a compiled .mo file; give the .po file, or make one with msgunfmt";
    static const char *const by_start[][2] = {{"PK\x03\x04", workbook},
                                              {"\xD0\xCF\x11\xE0", workbook},
                                              {"\xDE\x12\x04\x95", compiled},
                                              {"\x95\x04\x12\xDE", compiled}};
    for (size_t i = 0; i < COUNT_OF(by_start); i++)
        if (bytes->size >= 4 && memcmp(bytes->data, by_start[i][0], 4) == 0)
            return by_start[i][1];
    return NULL;
}

static bool begins_as_json(const struct strings_source *source)
{
    const char *text = source->text + strspn(source->text, " \t\n");
    const char after_bracket = (char)(*text == '[' ? text[1 + strspn(text + 1, " \t\n")] : '\0');
    return *text == '{' || after_bracket == '{' || after_bracket == '"' || after_bracket == '[';
}

/* What the lines of a file say about its kind. */
struct clues {
    bool begins_with_tabs; /* the first line that is no comment has a tab, and no = before it */
    bool has_headings;     /* such as name,en */
    bool has_entry, has_other_line; /* "name = text", and what no file of strings can have */
};

static bool is_entry(const char *line)
{
    const struct span key = span_trimmed(line, line + strcspn(line, "=\n"));
    const char *gap = line + strcspn(line, " \t=\n");
    const struct span size = span_trimmed(gap < key.end ? gap : key.end, key.end);
    struct field field;
    return line[strcspn(line, "=\n")] == '=' && span_is_name((struct span){line, gap}) &&
           (size.start == size.end || field_parse(size, &field));
}

static struct clues clues_of(const char *text)
{
    struct clues clues = {0};
    bool is_first = true;
    for (const char *line = text; *line; line += strcspn(line, "\n")) {
        line += strspn(line, " \t\n");
        if (*line == '#' || *line == ';' || !*line)
            continue;
        const size_t key = strcspn(line, "=\n"), cell = strcspn(line, ",;\t|\n");
        const bool is_row = cell < key && line[key] != '=';
        clues.begins_with_tabs |= is_first && *line != '[' && memchr(line, '\t', key) &&
                                  line[strcspn(line, "=,;\n")] != '=';
        clues.has_headings |=
            !clues.has_entry && is_row && is_name_heading(span_trimmed(line, line + cell));
        clues.has_entry |= is_entry(line);
        clues.has_other_line |= !is_entry(line) && *line != '[' && *line != '|';
        is_first = false;
    }
    return clues;
}

/* A title may hold any sign, so the first line alone does not tell. */
static bool is_sheet(const struct strings_source *source)
{
    const struct clues clues = clues_of(source->text);
    if (span_is_one_of(span_of(path_extension(source->label)), ".csv|.tsv|.tab"))
        return clues.has_other_line || !clues.has_entry;
    return clues.begins_with_tabs || clues.has_headings;
}

static bool is_gettext(const struct strings_source *source)
{
    return is_po(source->text);
}

/* It may begin with a comment or a mistake. A file of another kind may have this name too. */
static bool is_named_json(const struct strings_source *source)
{
    return span_is_one_of(span_of(path_extension(source->label)), ".json|.arb") &&
           !clues_of(source->text).has_entry;
}

/* The first row that recognises a file reads it. The last one takes any file. */
static const struct {
    bool (*recognise)(const struct strings_source *source);
    strings_reader_fn *read;
} readers[] = {
    {begins_as_json, read_json}, {is_gettext, read_po}, {is_sheet, read_sheet},
    {is_named_json, read_json},  {NULL, read_lines},
};

static bool read_source(struct catalogue *catalogue, const struct strings_source *source,
                        lcdkit_error *err)
{
    size_t row = 0;
    while (readers[row].recognise && !readers[row].recognise(source))
        row++;
    return readers[row].read(catalogue, source, err);
}

bool catalogue_read(struct catalogue *catalogue, const char *label, const struct buffer *bytes,
                    const char *encoding, lcdkit_error *err)
{
    if (advice_for(bytes))
        return fail(err, "%s: %s", label, advice_for(bytes));
    const size_t entries = catalogue->total_entries, faults = catalogue->faults->count;
    struct buffer utf8 = {0};
    struct code_page *page = NULL;
    const bool is_decoded =
        is_po(buffer_string(bytes))
            ? po_decode(catalogue->faults, label, bytes, encoding, &utf8, &page, err)
            : text_decode(bytes->data, bytes->size, encoding, &utf8, err);
    const struct strings_source source = {label, buffer_string(&utf8), page};
    const bool ok =
        (is_decoded || fail_within(err, "%s", label)) && read_source(catalogue, &source, err);
    code_page_close(page);
    buffer_free(&utf8);
    /* --fallback can supply all of a language, and tools export such a one as {}. */
    const bool may_be_empty = ok && catalogue->languages[catalogue->count - 1].is_json;
    return ok && (catalogue->total_entries > entries || catalogue->faults->count > faults ||
                  may_be_empty ||
                  fail(err, "%s: it has no strings; write lines such as 'back = Go back'", label));
}
