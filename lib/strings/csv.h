/* Rows and cells of delimited text, as RFC 4180 and spreadsheets write them. */
#ifndef LCDKIT_STRINGS_CSV_H
#define LCDKIT_STRINGS_CSV_H

#include "strings/string_file.h"

/* End with csv_free(). Rows with nothing but spaces in them are left out. */
struct csv {
    char separator;
    struct csv_row {
        struct strings cells; /* without the empty ones at its end */
        struct buffer quoted; /* for each of them, 1 if it stood in quotes */
        size_t first, width;  /* the first cell with more than spaces, and one past the last */
        size_t line;
        bool has_open_quote; /* it runs to the end of the file */
    } * rows;
    size_t count;
};

/* The separator is the one that a "sep=" line declares, or else the one that makes most rows begin
 * with a name. */
bool csv_parse(const char *text, struct csv *csv, lcdkit_error *err);
void csv_free(struct csv *csv);

/* Empty past the end of the row. */
static inline const char *csv_cell(const struct csv_row *row, size_t column)
{
    return column < row->cells.count ? row->cells.items[column] : "";
}

static inline bool csv_is_quoted(const struct csv_row *row, size_t column)
{
    return column < row->quoted.size && row->quoted.data[column];
}

/* Whether the cell has nothing but spaces, tabs and line ends. */
bool csv_is_blank(const struct csv_row *row, size_t column);
/* The cell without the spaces at its ends, no-break spaces at its end included. */
struct span csv_trimmed(const struct csv_row *row, size_t column);

#endif
