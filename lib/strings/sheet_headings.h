/* Finds the row of headings in a sheet, below any titles. */
#ifndef LCDKIT_STRINGS_SHEET_HEADINGS_H
#define LCDKIT_STRINGS_SHEET_HEADINGS_H

#include "strings/csv.h"

struct headings {
    const struct csv_row *row;
    size_t first_column, name_column;
};

/* Where another row could be the headings, or a title could be a string, the user is told. */
bool headings_find(const struct csv *csv, struct faults *faults, const char *label,
                   struct headings *headings, lcdkit_error *err);

/* Whether the word is a usual heading for the column of names. */
bool is_name_heading(struct span word);

#endif
