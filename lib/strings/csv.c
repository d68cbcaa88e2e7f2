#include "strings/csv.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"

/* Beside the languages: names, sections, sizes and comments, and empty columns before the table. */
enum { MOST_COLUMNS = MAX_LANGUAGES + 50, MOST_ROWS = 2 * MAX_FRAMES };

struct scanner {
    const char *at;
    size_t line;
    char separator;
    bool has_open_quote;
};

static bool ends_cell(const struct scanner *scanner, const char *at)
{
    return !*at || *at == '\n' || *at == scanner->separator;
}

/* A cell such as "Stop" now, which some programs save without more quotes, is taken as it stands.
 */
static bool read_quoted(struct scanner *scanner, struct buffer *cell)
{
    const char *at = scanner->at + strspn(scanner->at, " ");
    size_t lines = 0;
    if (*at != '"')
        return false;
    for (at++; *at && !(*at == '"' && at[1] != '"'); at++) {
        at += *at == '"';
        lines += *at == '\n';
        buffer_byte(cell, (uint8_t)*at);
    }
    const char *after = *at ? at + 1 + strspn(at + 1, " ") : at;
    scanner->has_open_quote |= !*at || (lines > 0 && !ends_cell(scanner, after));
    if (!scanner->has_open_quote && !ends_cell(scanner, after)) {
        buffer_truncate(cell, 0);
        return false;
    }
    scanner->at = scanner->has_open_quote ? at + strlen(at) : after;
    scanner->line += lines;
    return true;
}

static bool is_blank(const char *cell)
{
    return cell[strspn(cell, " \t\n")] == '\0';
}

static bool add_cell(struct csv_row *row, size_t column, const struct buffer *cell, bool is_quoted,
                     lcdkit_error *err)
{
    const bool has_text = !is_blank(buffer_string(cell));
    if (column >= MOST_COLUMNS)
        return !has_text ||
               fail(err, "line %zu is past the limit of %d columns", row->line, MOST_COLUMNS);
    bool ok = buffer_ok(cell, err);
    while (ok && cell->size && row->cells.count <= column) {
        const bool is_own = row->cells.count == column;
        buffer_byte(&row->quoted, is_own && is_quoted);
        ok = strings_add(&row->cells, is_own ? buffer_string(cell) : "", err);
    }
    if (has_text) {
        row->first = row->width ? row->first : column;
        row->width = column + 1;
    }
    return ok && buffer_ok(&row->quoted, err);
}

static bool read_row(struct scanner *scanner, struct csv_row *row, lcdkit_error *err)
{
    struct buffer cell = {0};
    bool ok = true, has_more = true;
    row->line = scanner->line;
    for (size_t column = 0; ok && has_more; column++) {
        buffer_truncate(&cell, 0);
        const bool is_quoted = read_quoted(scanner, &cell);
        for (; !is_quoted && !ends_cell(scanner, scanner->at); scanner->at++)
            buffer_byte(&cell, (uint8_t)*scanner->at);
        has_more = *scanner->at == scanner->separator;
        scanner->at += *scanner->at != '\0';
        ok = add_cell(row, column, &cell, is_quoted, err);
    }
    scanner->line++;
    row->has_open_quote = scanner->has_open_quote;
    buffer_free(&cell);
    return ok;
}

static void row_free(struct csv_row *row)
{
    strings_free(&row->cells);
    buffer_free(&row->quoted);
}

static bool split(struct scanner scanner, struct csv *csv, lcdkit_error *err)
{
    *csv = (struct csv){.separator = scanner.separator};
    while (*scanner.at) {
        if (csv->count == MOST_ROWS)
            return fail(err, "it is past the limit of %d rows", MOST_ROWS);
        struct csv_row *rows = list_grow(csv->rows, csv->count, sizeof *rows, err);
        if (!rows)
            return false;
        csv->rows = rows;
        struct csv_row *row = &rows[csv->count++];
        if (!read_row(&scanner, row, err))
            return false;
        if (row->width == 0 && !row->has_open_quote)
            row_free(&rows[--csv->count]);
    }
    return true;
}

static size_t count_named_rows(const struct csv *csv)
{
    size_t count = 0;
    for (const struct csv_row *row = csv->rows; row && row < csv->rows + csv->count; row++)
        count += row->width > row->first + 1 && span_is_name(csv_trimmed(row, row->first));
    return count;
}

bool csv_parse(const char *text, struct csv *csv, lcdkit_error *err)
{
    const size_t declaration = strlen("sep=;");
    if (starts_with_word(text, "sep=") && strcspn(text, "\n") == declaration)
        return split((struct scanner){text + declaration, 1, text[declaration - 1], false}, csv,
                     err);
    char best = ',';
    size_t most = 0;
    for (const char *separator = ",;\t|"; *separator; separator++) {
        lcdkit_error ignored;
        struct csv trial;
        const size_t count = split((struct scanner){text, 1, *separator, false}, &trial, &ignored)
                                 ? count_named_rows(&trial)
                                 : 0;
        csv_free(&trial);
        if (count > most) {
            best = *separator;
            most = count;
        }
    }
    return split((struct scanner){text, 1, best, false}, csv, err);
}

bool csv_is_blank(const struct csv_row *row, size_t column)
{
    return is_blank(csv_cell(row, column));
}

struct span csv_trimmed(const struct csv_row *row, size_t column)
{
    static const char no_break_space[] = "\xC2\xA0";
    const char *cell = csv_cell(row, column);
    struct span span = span_trimmed(cell, cell + strlen(cell));
    while (span_length(span) >= 2 && memcmp(span.end - 2, no_break_space, 2) == 0)
        span = span_trimmed(span.start, span.end - 2);
    return span;
}

void csv_free(struct csv *csv)
{
    for (size_t i = 0; i < csv->count; i++)
        row_free(&csv->rows[i]);
    free(csv->rows);
    *csv = (struct csv){0};
}
