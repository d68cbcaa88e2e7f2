/* A spreadsheet that was saved as text, with a column for each language. */
#include "strings/formats.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "strings/csv.h"

#define NAME_HEADINGS "name|names|key|keys|id|identifier|string|label|msgid"
#define COMMENT_HEADINGS "comment|comments|note|notes|description|context"
static const size_t no_column = SIZE_MAX;

struct sheet {
    struct catalogue *catalogue;
    const char *label;
    struct csv csv;
    const struct csv_row *headings;
    size_t name_column, section_column, size_column;
    size_t first_language; /* in the catalogue */
    size_t *language_columns, language_count;
    bool is_padded; /* it was typed with a space after each separator */
};

static struct span trimmed_cell(const struct csv_row *row, size_t column)
{
    static const char no_break_space[] = "\xC2\xA0";
    const char *cell = csv_cell(row, column);
    struct span span = span_trimmed(cell, cell + strlen(cell));
    while (span_length(span) >= 2 && memcmp(span.end - 2, no_break_space, 2) == 0)
        span = span_trimmed(span.start, span.end - 2);
    return span;
}

static bool is_among(struct span word, const char *choices)
{
    char text[32];
    int32_t index;
    lcdkit_error ignored;
    snprintf(text, sizeof text, "%.*s", span_length(word), word.start);
    return parse_choice(text, choices, &index, &ignored);
}

/* Such as en, pt-BR or zh_Hans. */
static bool is_language_code(struct span word)
{
    const size_t letters = strspn(word.start, "abcdefghijklmnopqrstuvwxyz");
    const char *after = word.start + letters;
    return letters >= 2 && letters <= 3 && (after == word.end || *after == '-' || *after == '_');
}

static bool looks_like_headings(const struct sheet *sheet, const struct csv_row *row)
{
    const struct span corner = trimmed_cell(row, sheet->name_column);
    bool has_code = false;
    for (size_t column = sheet->name_column + 1; column < row->cells.count; column++)
        has_code |= is_language_code(trimmed_cell(row, column));
    return is_among(corner, NAME_HEADINGS) || (corner.start == corner.end && has_code);
}

static size_t first_used_column(const struct csv *csv)
{
    size_t first = no_column;
    for (const struct csv_row *row = csv->rows; row < csv->rows + csv->count; row++) {
        size_t column = 0;
        while (column < row->cells.count && !*row->cells.items[column])
            column++;
        first = column + 1 < row->cells.count ? min_size(first, column) : first;
    }
    return first;
}

/*
 * A title has one cell, or a few if it holds the separator. The headings are the first row that
 * says so by its words; failing that, the first that is as wide as the row after it.
 */
static bool find_headings(struct sheet *sheet, lcdkit_error *err)
{
    enum { MOST_TITLE_ROWS = 10 };
    const struct csv *csv = &sheet->csv;
    sheet->name_column = csv->count ? first_used_column(csv) : no_column;
    if (sheet->name_column == no_column)
        return fail(err,
                    "%s: no row has two cells; a sheet needs a column of names and a column for "
                    "each language, separated by commas, semicolons or tabs",
                    sheet->label);
    const struct csv_row *const end = csv->rows + min_size(csv->count, MOST_TITLE_ROWS + 1);
    for (const struct csv_row *row = csv->rows; row < end && !sheet->headings; row++) {
        if (row->cells.count <= sheet->name_column + 1)
            continue;
        const bool is_last = row + 1 == csv->rows + csv->count;
        const bool is_named = span_is_name(trimmed_cell(row, sheet->name_column));
        const bool is_title = !is_last && (row[1].cells.count > row->cells.count ||
                                           (!is_named && looks_like_headings(sheet, row + 1)));
        if (looks_like_headings(sheet, row) || !is_title)
            sheet->headings = row;
    }
    if (!sheet->headings)
        return fail(
            err, "%s: no row of headings was found; begin the sheet with a row such as name,en,de",
            sheet->label);
    if (!looks_like_headings(sheet, sheet->headings))
        note(sheet->catalogue->faults->notes,
             "%s:%zu: this row is taken as the headings; if it is a string, put a row such as "
             "name,en,de above it",
             sheet->label, sheet->headings->line);
    return true;
}

static bool add_column(struct sheet *sheet, size_t column, lcdkit_error *err)
{
    const struct span heading = trimmed_cell(sheet->headings, column);
    sheet->is_padded |= *csv_cell(sheet->headings, column) == ' ';
    if (is_among(heading, "section")) {
        sheet->section_column = column;
    } else if (is_among(heading, "size")) {
        sheet->size_column = column;
    } else if (is_among(heading, COMMENT_HEADINGS)) {
        note(sheet->catalogue->faults->notes,
             "%s: the column '%.*s' is left out, since it is not a language", sheet->label,
             span_length(heading), heading.start);
    } else if (heading.start < heading.end) {
        struct string_file *file = catalogue_add_language(sheet->catalogue, sheet->label, err);
        if (!file)
            return false;
        file->is_column = true;
        snprintf(file->language, sizeof file->language, "%.*s", span_length(heading),
                 heading.start);
        sheet->language_columns[sheet->language_count++] = column;
    }
    return true;
}

/* Whether the row can be read. */
static bool check_row(const struct sheet *sheet, const struct csv_row *row, struct field *field)
{
    struct faults *faults = sheet->catalogue->faults;
    const size_t before = faults->count;
    for (size_t column = sheet->name_column + 1;
         column < row->cells.count && faults->count == before; column++)
        if (*csv_cell(row, column) && !*csv_cell(sheet->headings, column))
            fault_at(faults, sheet->label, row->line,
                     "column %zu has text and no heading; if a text holds the separator, put it in "
                     "quotes",
                     column + 1);
    struct span size = trimmed_cell(row, sheet->size_column);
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

static bool add_row(const struct sheet *sheet, const struct csv_row *row, lcdkit_error *err)
{
    struct catalogue *catalogue = sheet->catalogue;
    const struct span name = trimmed_cell(row, sheet->name_column),
                      section = trimmed_cell(row, sheet->section_column);
    struct field field = {0};
    if (*name.start == '#' || !check_row(sheet, row, &field))
        return true;
    const size_t faults = catalogue->faults->count;
    /* A fault of the name or the section would be the same in every column. */
    for (size_t i = 0; i < sheet->language_count && catalogue->faults->count == faults; i++) {
        struct string_file *file = &catalogue->languages[sheet->first_language + i];
        struct string_entry entry = {.at.line = row->line, .field = field};
        if (section.start < section.end &&
            !catalogue_add_section(catalogue, file, section, row->line, &entry.section, err))
            return false;
        const char *cell = csv_cell(row, sheet->language_columns[i]);
        const struct span text = sheet->is_padded ? trimmed_cell(row, sheet->language_columns[i])
                                                  : (struct span){cell, cell + strlen(cell)};
        entry.is_untranslated = text.start == text.end;
        buffer_add(&entry.text, text.start, (size_t)span_length(text));
        if (!catalogue_add_entry(catalogue, file, name, entry, err))
            return false;
    }
    return true;
}

static bool repeats_headings(const struct sheet *sheet, const struct csv_row *row)
{
    for (size_t column = 0; column < sheet->headings->cells.count; column++)
        if (strcmp(csv_cell(row, column), csv_cell(sheet->headings, column)) != 0)
            return false;
    return true;
}

static bool read_table(struct sheet *sheet, lcdkit_error *err)
{
    const struct csv *csv = &sheet->csv;
    if (csv->count && csv->rows[csv->count - 1].has_open_quote)
        return fail(err, "%s:%zu: a quote is not closed; inside a quoted text, write a quote twice",
                    sheet->label, csv->rows[csv->count - 1].line);
    if (!find_headings(sheet, err))
        return false;
    const size_t columns = sheet->headings->cells.count;
    sheet->language_columns = allocate(columns, sizeof *sheet->language_columns, err);
    bool ok = sheet->language_columns != NULL;
    for (size_t column = sheet->name_column + 1; ok && column < columns; column++)
        ok = add_column(sheet, column, err);
    if (ok && sheet->language_count == 0)
        return fail(err, "%s:%zu: no heading names a language; add a column such as en",
                    sheet->label, sheet->headings->line);
    for (const struct csv_row *row = sheet->headings + 1; ok && row < csv->rows + csv->count; row++)
        ok = repeats_headings(sheet, row) || add_row(sheet, row, err);
    return ok;
}

bool read_sheet(struct catalogue *catalogue, const char *label, const char *text, lcdkit_error *err)
{
    struct sheet sheet = {catalogue, label, .section_column = no_column, .size_column = no_column,
                          .first_language = catalogue->count};
    const bool ok = (csv_parse(text, &sheet.csv, err) || fail_within(err, "%s", label)) &&
                    read_table(&sheet, err);
    csv_free(&sheet.csv);
    free(sheet.language_columns);
    return ok;
}
