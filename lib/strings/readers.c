#include "strings/readers.h"

#include <string.h>

#include "core/parse.h"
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

static bool is_json(const char *text)
{
    text += strspn(text, " \t\n");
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
static bool is_sheet(const char *label, const char *text)
{
    int32_t index;
    lcdkit_error ignored;
    const struct clues clues = clues_of(text);
    if (parse_choice(path_extension(label), ".csv|.tsv|.tab", &index, &ignored))
        return clues.has_other_line || !clues.has_entry;
    return clues.begins_with_tabs || clues.has_headings;
}

static bool read_text(struct catalogue *catalogue, const char *label, const struct buffer *utf8,
                      struct code_page *page, lcdkit_error *err)
{
    const char *text = buffer_string(utf8);
    if (is_json(text))
        return fail(err,
                    "%s: JSON is not read; export the translations as a .po file for each "
                    "language, or as one .csv file",
                    label);
    if (is_po(utf8))
        return read_po(catalogue, label, text, page, err);
    return is_sheet(label, text) ? read_sheet(catalogue, label, text, err)
                                 : read_lines(catalogue, label, text, err);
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
        is_po(bytes) ? po_decode(catalogue->faults, label, bytes, encoding, &utf8, &page, err)
                     : text_decode(bytes->data, bytes->size, encoding, &utf8, err);
    const bool ok = (is_decoded || fail_within(err, "%s", label)) &&
                    read_text(catalogue, label, &utf8, page, err);
    code_page_close(page);
    buffer_free(&utf8);
    return ok && (catalogue->total_entries > entries || catalogue->faults->count > faults ||
                  fail(err, "%s: it has no strings; write lines such as 'back = Go back'", label));
}
