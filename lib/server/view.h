/* What each cell of the grid shows at one moment, whatever kind of panel it is on. */
#ifndef LCDKIT_SERVER_VIEW_H
#define LCDKIT_SERVER_VIEW_H

#include "server/model.h"

enum view_kind { VIEW_BLANK, VIEW_CHARACTER, VIEW_HBAR, VIEW_VBAR, VIEW_ICON, VIEW_DIGIT };
enum { BIG_COLON = 10 };

/* It has no padding, so that cells can be compared as bytes. */
struct view_cell {
    uint32_t value; /* a character, the dots of a bar, an icon, or a digit */
    uint16_t kind;
    uint8_t column, row; /* inside a big digit */
};

struct view {
    struct view_cell *cells; /* row by row; the caller provides them */
    enum cursor cursor;
    int32_t cursor_column, cursor_row;
    bool is_lit;
    int64_t changes_at; /* the next time at which something may move, or NEVER */
};

/* Lays out the screen that is shown, as it is at the time `now`. */
void view_compose(struct view *view, const struct server *server, int64_t now);

/* The number of rows that a big digit takes. */
int32_t view_digit_rows(const struct cell_screen *shape);

#endif
