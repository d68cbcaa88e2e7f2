/* The lines of a text item. They are measured by their dots, as 'lcdconv text' measures them. */
#ifndef LCDKIT_FIRMWARE_SCREEN_LINES_H
#define LCDKIT_FIRMWARE_SCREEN_LINES_H

#include "firmware/pen.h"

/* How one item is drawn. It is in flash. */
typedef struct {
    lcd_font font;                    /* without the rows that no glyph uses */
    bool (*next_glyph)(lcdkit_pen *); /* lcdkit_next_glyph() or lcdkit_next_byte() */
    uint8_t top;                      /* from the top of a line to the first row of the font */
    uint8_t line_size;                /* the height of a line, with those rows */
    int16_t width, height;            /* of the box */
    uint8_t valign;                   /* 0, 1 or 2 halves of the spare height go above the text */
    uint8_t row;                      /* 8 on a character display, and otherwise 1 */
    uint16_t step_ms;                 /* of scrolling */
} lcdkit_style;

/* `how` is an enum lcd_style, with this for a text whose lines begin at the right. */
enum { LCDKIT_RIGHT_TO_LEFT = 8 };

typedef struct {
    lcdkit_pen pen;
    lcdkit_style style;
} lcdkit_writer;

/* A font with few glyphs has no ranges. Its texts have a byte for each glyph, from this one on. */
enum { LCDKIT_FIRST_BYTE = '-' };
LCDKIT_FUNCTION bool lcdkit_next_byte(lcdkit_pen *pen);

/* A row of a table of strings in flash. */
LCDKIT_FUNCTION const char *lcdkit_string(const char *const *table, uint16_t index);

LCDKIT_FUNCTION void lcdkit_begin_text(lcdkit_writer *writer, const lcdkit_style *style,
                                       const char *text, uint8_t how);
/* Moves over the glyph that was found last, and returns where its dots end; or 0 if it has none. */
LCDKIT_FUNCTION int16_t lcdkit_pass_dots(lcdkit_pen *pen, bool is_first, lcd_canvas *canvas);
/* Moves over one line from `x` on, and draws it if there is a canvas. Returns where its dots end.
 */
LCDKIT_FUNCTION int16_t lcdkit_pass_text_line(lcdkit_writer *writer, int16_t x, lcd_canvas *canvas);
/* Draws a text at the place of the canvas. A line that is too wide moves by up to `shift` dots. */
LCDKIT_FUNCTION void lcdkit_draw_text(lcd_canvas *canvas, const lcdkit_style *style,
                                      const char *text, uint8_t how, int16_t shift);

#endif
