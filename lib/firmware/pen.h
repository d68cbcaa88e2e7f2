/* Finds the glyphs of UTF-8 text in a font from 'lcdconv font', and moves a pen over them. */
#ifndef LCDKIT_FIRMWARE_PEN_H
#define LCDKIT_FIRMWARE_PEN_H

#include "firmware/canvas.h"
#include "firmware/font_types.h"

/* The struct is in RAM, and the three arrays are in flash. */
typedef struct lcd_font {
    const uint8_t *bitmap;
    const lcdkit_font_glyph *glyphs;
    const lcdkit_font_range *ranges;
    uint16_t range_count;
    uint8_t height, line_height;
} lcd_font;

/* A style is an alignment, which says what x means, and LCD_TEXT_IN_FLASH if the text is there. */
enum lcd_style { LCD_ALIGN_LEFT, LCD_ALIGN_CENTER, LCD_ALIGN_RIGHT, LCD_TEXT_IN_FLASH = 4 };

/* A pen stops here, so that no sum of a place and a size can pass 16 bits. */
enum { LCDKIT_FARTHEST = 16000 };

typedef struct {
    const lcd_font *font;
    const char *text;
    bool is_in_ram;
    int16_t x;
    /* The character that was read last, and its glyph. */
    uint16_t code; /* the low 16 bits */
    uint8_t plane; /* the others */
    lcdkit_font_glyph glyph;
    const uint8_t *dots;
} lcdkit_pen;

/* The next byte of the text. */
LCDKIT_FUNCTION uint8_t lcdkit_peek(const lcdkit_pen *pen);
/*
 * Reads a character and finds its glyph. Broken UTF-8 and a character that the font lacks give '?',
 * or no dots if the font lacks that too. At a newline and at the end of the text, it returns false
 * and stays there.
 */
LCDKIT_FUNCTION bool lcdkit_next_glyph(lcdkit_pen *pen);
/* Moves the pen past that glyph. With a canvas, it draws the glyph, at the y of the canvas's place.
 */
LCDKIT_FUNCTION void lcdkit_pass_glyph(lcdkit_pen *pen, lcd_canvas *canvas);
/* Moves to the start of the next line. False if there is none. */
LCDKIT_FUNCTION bool lcdkit_next_line(lcdkit_pen *pen);

#endif
