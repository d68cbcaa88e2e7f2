/* A spreadsheet that was saved as text, with a column for each language. */
#include "strings/formats.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "strings/sheet_headings.h"

#define COMMENT_HEADINGS "comment|comments|note|notes|description|context"
/* Released headers have these columns as languages, and would lose names without them. */
#define COMMENTLIKE_HEADINGS                                                                       \
    "remark|remarks|descriptions|explanation|hint|hints|info|status|kommentar|bemerkung|"          \
    "commentaire|comentario"
static const size_t no_column = SIZE_MAX;

struct sheet {
    struct catalogue *catalogue;
    const char *label;
    struct csv csv;
    const struct csv_row *headings;
    size_t first_column, name_column, section_column, size_column;
    size_t first_language; /* in the catalogue */
    size_t *language_columns, language_count;
    /* A sheet that is typed may have a space after each separator. */
    bool has_padded_heading, has_unpadded_cell;
    size_t spaced_line; /* the first with spaces around a text that has no quotes; or 0 */
};

static bool is_padded(const struct csv_row *row, size_t column)
{
    return *csv_cell(row, column) == ' ' && !csv_is_quoted(row, column);
}

static void take_column(const struct sheet *sheet, size_t column, size_t *role)
{
    if (*role != no_column)
        warn_at(sheet->catalogue->faults, sheet->label, sheet->headings->line,
                "column %zu is left out, since column %zu has the same heading; remove one of them",
                *role + 1, column + 1);
    *role = column;
}

static bool add_column(struct sheet *sheet, size_t column, lcdkit_error *err)
{
    const struct span heading = csv_trimmed(sheet->headings, column);
    sheet->has_padded_heading |= heading.start < heading.end && is_padded(sheet->headings, column);
    if (span_is_one_of(heading, "section")) {
        take_column(sheet, column, &sheet->section_column);
    } else if (span_is_one_of(heading, "size")) {
        take_column(sheet, column, &sheet->size_column);
    } else if (span_is_one_of(heading, COMMENT_HEADINGS)) {
        note(sheet->catalogue->faults->notes,
             "%s: the column '%.*s' is left out, since it is not a language", sheet->label,
             span_length(heading), heading.start);
    } else if (heading.start < heading.end) {
        struct string_file *file = catalogue_add_language(sheet->catalogue, sheet->label, err);
        if (!file)
            return false;
        if (span_is_one_of(heading, COMMENTLIKE_HEADINGS))
            note(sheet->catalogue->faults->notes,
                 "%s: the column '%.*s' is read as a language; to leave it out, name it 'comment'",
                 sheet->label, span_length(heading), heading.start);
        file->is_column = true;
        snprintf(file->language, sizeof file->language, "%.*s", span_length(heading),
                 heading.start);
        sheet->language_columns[sheet->language_count++] = column;
        sheet->has_unpadded_cell |= !is_padded(sheet->headings, column);
    } else if (!csv_is_blank(sheet->headings, column)) {
        warn_at(
            sheet->catalogue->faults, sheet->label, sheet->headings->line,
            "column %zu is left out, since its heading is only a no-break space; name its language",
            column + 1);
    }
    return true;
}

/* Whether the row can be read. */
static bool check_row(const struct sheet *sheet, const struct csv_row *row, struct field *field)
{
    struct faults *faults = sheet->catalogue->faults;
    const size_t before = faults->count;
    for (size_t column = sheet->first_column; column < row->cells.count && faults->count == before;
         column++)
        if (column != sheet->name_column && !csv_is_blank(row, column) &&
            csv_is_blank(sheet->headings, column))
            fault_at(faults, sheet->label, row->line,
                     "column %zu has text and no heading; if a text holds the separator, put it in "
                     "quotes",
                     column + 1);
    struct span size = csv_trimmed(row, sheet->size_column);
    const char *fraction = size.start + strspn(size.start, "0123456789");
    /* A spreadsheet may save the number 14 as 14.00. */
    if (fraction < size.end && strchr(".,", *fraction) &&
        fraction + 1 + strspn(fraction + 1, "0") == size.end)
        size.end = fraction;
    if (size.start < size.end && !field_parse(size, field))
        fault_at(
            faults, sheet->label, row->line,
            "'%.*s' is not a size; write a width such as 14, or a width and a height such as 20x2",
            span_length(size), size.start);
    return faults->count == before;
}

/* Spaces alone may be a slip or a text, so without quotes they are kept only if no fallback helps.
 */
static void read_text(struct sheet *sheet, const struct csv_row *row, size_t column,
                      struct string_entry *entry)
{
    const char *cell = csv_cell(row, column);
    const bool is_quoted = csv_is_quoted(row, column);
    const struct span whole = {cell, cell + strlen(cell)}, trimmed = csv_trimmed(row, column),
                      text = is_padded(sheet->headings, column) && !is_quoted ? trimmed : whole;
    sheet->has_unpadded_cell |= *cell && *cell != ' ' && !is_quoted;
    if (!is_quoted && span_length(trimmed) < span_length(whole) && !sheet->spaced_line)
        sheet->spaced_line = row->line;
    entry->is_untranslated = text.start == text.end || (!is_quoted && csv_is_blank(row, column));
    buffer_add(&entry->text, text.start, (size_t)span_length(text));
    if (strstr(cell, "\\n"))
        note(sheet->catalogue->faults->notes,
             "%s:%zu: \\n in column %zu is shown as a backslash and an n; for a new row, put a "
             "line break in the cell",
             sheet->label, row->line, column + 1);
}

/* "# text" is plainly a comment. "#1" may be a name, and "#REF!" is a spreadsheet's error. */
static bool is_comment(const struct sheet *sheet, const struct csv_row *row)
{
    const struct span name = csv_trimmed(row, sheet->name_column);
    if (*name.start != '#')
        return false;
    if (row->width > row->first + 1 && name.start[1] != ' ')
        note(sheet->catalogue->faults->notes,
             "%s:%zu: this row is left out, since it begins with #; if it is a comment, put a "
             "space after the #",
             sheet->label, row->line);
    return true;
}

static bool add_row(struct sheet *sheet, const struct csv_row *row, lcdkit_error *err)
{
    struct catalogue *catalogue = sheet->catalogue;
    const struct span name = csv_trimmed(row, sheet->name_column),
                      section = csv_trimmed(row, sheet->section_column);
    struct field field = {0};
    if (is_comment(sheet, row) || !check_row(sheet, row, &field))
        return true;
    const size_t faults = catalogue->faults->count;
    /* A fault of the name or the section would be the same in every column. */
    for (size_t i = 0; i < sheet->language_count && catalogue->faults->count == faults; i++) {
        struct string_file *file = &catalogue->languages[sheet->first_language + i];
        struct string_entry entry = {.at.line = row->line, .field = field};
        if (section.start < section.end &&
            !catalogue_add_section(catalogue, file, section, row->line, &entry.section, err))
            return false;
        read_text(sheet, row, sheet->language_columns[i], &entry);
        if (!catalogue_add_entry(catalogue, file, name, entry, err))
            return false;
    }
    return true;
}

static bool repeats_headings(const struct sheet *sheet, const struct csv_row *row)
{
    for (size_t column = 0; column < sheet->headings->width; column++)
        if (strcmp(csv_cell(row, column), csv_cell(sheet->headings, column)) != 0)
            return false;
    note(sheet->catalogue->faults->notes,
         "%s:%zu: this row is left out, since it repeats the headings", sheet->label, row->line);
    return true;
}

static bool read_table(struct sheet *sheet, lcdkit_error *err)
{
    const struct csv *csv = &sheet->csv;
    if (csv->count && csv->rows[csv->count - 1].has_open_quote)
        return fail(err, "%s:%zu: a quote is not closed; inside a quoted text, write a quote twice",
                    sheet->label, csv->rows[csv->count - 1].line);
    struct headings headings;
    if (!headings_find(csv, sheet->catalogue->faults, sheet->label, &headings, err))
        return false;
    sheet->headings = headings.row;
    sheet->first_column = headings.first_column;
    sheet->name_column = headings.name_column;
    const size_t columns = sheet->headings->width;
    sheet->language_columns = allocate(columns, sizeof *sheet->language_columns, err);
    bool ok = sheet->language_columns != NULL;
    for (size_t column = sheet->first_column; ok && column < columns; column++)
        ok = column == sheet->name_column || add_column(sheet, column, err);
    if (ok && sheet->language_count == 0)
        return fail(err, "%s:%zu: no heading names a language; add a column such as en",
                    sheet->label, sheet->headings->line);
    if (ok && sheet->headings + 1 == csv->rows + csv->count)
        return fail(err, "%s:%zu: the sheet has no strings; add a row for each below the headings",
                    sheet->label, sheet->headings->line);
    for (const struct csv_row *row = sheet->headings + 1; ok && row < csv->rows + csv->count; row++)
        ok = repeats_headings(sheet, row) || add_row(sheet, row, err);
    if (sheet->has_padded_heading && sheet->has_unpadded_cell && sheet->spaced_line)
        warn_at(sheet->catalogue->faults, sheet->label, sheet->spaced_line,
                "the spaces around a text are removed only in a column whose heading begins with a "
                "space; remove the spaces from the headings, or put the text in quotes");
    return ok;
}

bool read_sheet(struct catalogue *catalogue, const struct strings_source *source, lcdkit_error *err)
{
    struct sheet sheet = {catalogue, source->label, .section_column = no_column,
                          .size_column = no_column, .first_language = catalogue->count};
    const bool ok =
        (csv_parse(source->text, &sheet.csv, err) || fail_within(err, "%s", source->label)) &&
        read_table(&sheet, err);
    csv_free(&sheet.csv);
    free(sheet.language_columns);
    return ok;
}
