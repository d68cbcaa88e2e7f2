/* Text laid out on a panel, in dots or in character cells. */
#ifndef TEXT_TEXT_H
#define TEXT_TEXT_H

#include "cells/frame.h"
#include "font/typeface.h"

/* A natural line begins at the side that its script does. */
/* The time of one step of scrolling: of dots, and of a column or a row of characters. */
enum { SCROLL_DOTS_MS = 80, SCROLL_COLUMN_MS = 300, SCROLL_ROW_MS = 1000 };

enum align { ALIGN_NATURAL = -1, ALIGN_START, ALIGN_MIDDLE, ALIGN_END };

struct text_options {
    struct strings fonts;  /* none for the built-in one */
    struct strings glyphs; /* "name=picture" */
    enum align align, valign;
    bool no_wrap, scroll;
};

/* A picture that the text calls up as {name}. It stands in the text as FIRST_USER_CODE + index. */
enum { FIRST_USER_CODE = LAST_CODE_POINT + 1 };
/* Further codes that are no characters: a shaped cluster, a piece of a big digit, a printf value.
 */
enum { FIRST_CLUSTER_CODE = 0x180000, FIRST_PIECE_CODE = 0x1E0000, FIRST_VALUE_CODE = 0x1F0000 };

static inline bool is_value_code(uint32_t code)
{
    return code >= FIRST_VALUE_CODE && code < FIRST_SHAPED_CODE;
}

struct user_glyph {
    const char *definition; /* "name=picture" */
    struct bitmap dots;
    bool is_used; /* some text has named it */
};

/* One piece of text on its way to frames. Set the first group, and end with text_free(). */
struct text_job {
    const struct text_options *options;
    const struct notes *notes;
    struct typeface typeface; /* its options and notes */
    bool strict;
    bool invert;
    const char *room_name; /* what messages call the space for the text */
    int32_t big_rows;      /* on an HD44780, the height of the digits; 0 for plain ones */

    struct user_glyph *glyphs;
    size_t glyph_count;
    bool has_used_glyph, has_big_digit;
    struct codes text;
    struct codes reported; /* the set of characters whose fallback has been named */
};

/* Opens the fonts and glyph pictures. `cell_height` is that of CGRAM, or 0 on a graphic panel. */
bool text_open(struct text_job *job, int32_t cell_height, lcdkit_error *err);
/* Takes valid UTF-8 as the text: accents composed, controls dropped, glyph names looked up.
 * Joiners, soft hyphens and direction marks stay. */
bool text_set(struct text_job *job, const struct buffer *utf8, lcdkit_error *err);
/* How a --glyph picture stands among the glyphs of a font. The dots are borrowed. */
struct glyph user_glyph_in(const struct text_job *job, size_t index, const struct font *font);
void text_free(struct text_job *job);

#endif
