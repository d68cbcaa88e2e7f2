#include "strings/sheet_headings.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "strings/language_tags.h"

enum { MOST_TITLE_ROWS = 10 };
static const size_t no_column = SIZE_MAX;

bool is_name_heading(struct span word)
{
    return span_is_one_of(word, "name|names|key|keys|id|identifier|string|label|msgid");
}

/* Such as en, pt-BR or zh_Hans. */
static bool has_shape_of_code(struct span word)
{
    const size_t letters = strspn(word.start, "abcdefghijklmnopqrstuvwxyz");
    const char *after = word.start + letters;
    return letters >= 2 && letters <= 3 && (after == word.end || *after == '-' || *after == '_');
}

static bool is_known_heading(struct span word)
{
    const bool has_region = span_length(word) > 2 && strchr("-_", word.start[2]);
    return is_clear_language_code(has_region ? (struct span){word.start, word.start + 2} : word) ||
           span_is_one_of(word, "english|text|value|translation|section|size");
}

/* The first column, unless the headings are such as "en,de,key". The code id is Indonesian. */
static size_t column_of_names(const struct csv_row *row, size_t first_column)
{
    const bool begins_with_other = is_known_heading(csv_trimmed(row, first_column));
    for (size_t column = first_column + 1; begins_with_other && column < row->width; column++)
        if (is_name_heading(csv_trimmed(row, column)) && strcmp(csv_cell(row, column), "id") != 0)
            return column;
    return first_column;
}

/* How much the words of a row say that it is the headings. */
enum evidence { NO_EVIDENCE, SOME_EVIDENCE, CLEAR_EVIDENCE };

static enum evidence evidence_of(const struct csv_row *row, size_t first_column)
{
    if (column_of_names(row, first_column) != first_column)
        return CLEAR_EVIDENCE;
    const struct span corner = csv_trimmed(row, first_column);
    bool has_code = false, has_known = false;
    for (size_t column = first_column + 1; column < row->width; column++) {
        has_code |= has_shape_of_code(csv_trimmed(row, column));
        has_known |= is_known_heading(csv_trimmed(row, column));
    }
    if (row->width <= first_column + 1 ||
        !(is_name_heading(corner) || (corner.start == corner.end && has_code)))
        return NO_EVIDENCE;
    return has_known ? CLEAR_EVIDENCE : SOME_EVIDENCE;
}

static size_t first_used_column(const struct csv_row *row, const struct csv_row *end)
{
    size_t first = no_column;
    for (; row < end; row++)
        first = row->first + 1 < row->width ? min_size(first, row->first) : first;
    return first;
}

/* A title has one cell, or a few if it holds the separator, so the row after it is wider. */
static const struct csv_row *first_row_of_table(const struct csv *csv, size_t first_column)
{
    for (size_t i = 0; i < min_size(csv->count, MOST_TITLE_ROWS + 1); i++) {
        const struct csv_row *row = &csv->rows[i];
        const bool is_named = span_is_name(csv_trimmed(row, first_column));
        const bool is_title =
            i + 1 < csv->count &&
            (row[1].width > row->width || (!is_named && evidence_of(row + 1, first_column)));
        if (row->width > first_column + 1 && (evidence_of(row, first_column) || !is_title))
            return row;
    }
    return NULL;
}

/* A title may also look like a table, as "Name,Thermostat" does, and begin in another column. */
static void prefer_clear_headings(const struct csv *csv, struct headings *headings)
{
    const struct csv_row *const end = csv->rows + csv->count, *const last =
                                                                  csv->rows +
                                                                  min_size(csv->count - 1,
                                                                           MOST_TITLE_ROWS + 1);
    for (const struct csv_row *row = headings->row; row < last; row++) {
        const size_t first_column = first_used_column(row, end);
        if (first_column != no_column && evidence_of(row, first_column) == CLEAR_EVIDENCE) {
            *headings = (struct headings){.row = row, .first_column = first_column};
            return;
        }
    }
}

static void report_doubts(const struct csv *csv, const struct headings *headings,
                          struct faults *faults, const char *label)
{
    const struct csv_row *const row = headings->row;
    for (const struct csv_row *title = csv->rows; title < row; title++)
        if (title->first + 1 < title->width && span_is_name(csv_trimmed(title, title->first)))
            warn_at(faults, label, title->line,
                    "this row is left out as a title, since line %zu is taken as the headings; "
                    "begin a title with #, or move a string below the headings",
                    row->line);
    const enum evidence evidence = evidence_of(row, headings->first_column);
    if (evidence == NO_EVIDENCE)
        note(faults->notes,
             "%s:%zu: this row is taken as the headings; if it is a string, put a row such as "
             "name,en,de above it",
             label, row->line);
    else if (row + 1 < csv->rows + csv->count &&
             evidence_of(row + 1, headings->first_column) >= evidence)
        warn_at(faults, label, row->line,
                "this row is taken as the headings, but line %zu could be too; remove this row if "
                "it is a title, or else move line %zu further down",
                row[1].line, row[1].line);
}

bool headings_find(const struct csv *csv, struct faults *faults, const char *label,
                   struct headings *headings, lcdkit_error *err)
{
    headings->first_column =
        csv->count ? first_used_column(csv->rows, csv->rows + csv->count) : no_column;
    if (headings->first_column == no_column)
        return fail(err,
                    "%s: no row has two cells; a sheet needs a column of names and a column for "
                    "each language, separated by commas, semicolons or tabs",
                    label);
    headings->row = first_row_of_table(csv, headings->first_column);
    if (!headings->row)
        return fail(
            err, "%s: no row of headings was found; begin the sheet with a row such as name,en,de",
            label);
    prefer_clear_headings(csv, headings);
    headings->name_column = column_of_names(headings->row, headings->first_column);
    report_doubts(csv, headings, faults, label);
    return true;
}
