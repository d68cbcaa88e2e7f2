/* Which character each cell of a sheet of glyphs, or of a bare array, stands for. */
#ifndef FONT_CELL_NAMES_H
#define FONT_CELL_NAMES_H

#include "font/font.h"

#include "core/unicode.h"

/* In a reading, a cell that stands for no character. */
#define NO_CHARACTER UINT32_MAX

enum { READING_COUNT = 3 };

/*
 * What the user asked for can be counted in several ways: a letter and its accent may be one cell
 * or two. Each way is a reading, with one character for each cell. Start zeroed, and end with
 * cell_names_free().
 */
struct cell_names {
    struct codes readings[READING_COUNT]; /* the likeliest first */
    const struct codes *chosen;           /* NULL until a sheet has been opened */
    bool is_given;                        /* by the user, and not as a default */
};

/* Appends characters that are given by their codes, and so can be counted in only one way. */
bool cell_names_add_codes(struct cell_names *names, const struct codes *codes, lcdkit_error *err);
/* Appends valid UTF-8. `composed` is the same text with its accents composed. */
bool cell_names_add_text(struct cell_names *names, const struct buffer *utf8,
                         const struct codes *composed, lcdkit_error *err);
/* For empty names: the printable characters of a page, its codes from the space on, or all 256. */
bool cell_names_add_page(struct cell_names *names, const struct code_table *page,
                         lcdkit_error *err);
/*
 * Sets `chosen`, unless an earlier sheet has: the first reading that reaches the last cell with
 * dots and stays inside the sheet, or else the first reading. A choice that may be wrong is noted.
 */
void cell_names_choose(struct cell_names *names, size_t drawn_cells, size_t cells,
                       const struct notes *notes);
void cell_names_free(struct cell_names *names);

#endif
