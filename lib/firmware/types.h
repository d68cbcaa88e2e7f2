/* The canvas that everything is drawn on. Names that begin with lcdkit_ are private. */
#ifndef LCDKIT_FIRMWARE_TYPES_H
#define LCDKIT_FIRMWARE_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "firmware/linkage.h"

/*
 * A program calls only some of the functions, and the compiler drops the others. A function that is
 * kept apart from its caller has the registers to itself, so both are smaller and quicker.
 */
#ifdef __GNUC__
#define LCDKIT_STATIC static __attribute__((unused))
#define LCDKIT_APART __attribute__((noinline))
#else
#define LCDKIT_STATIC static
#define LCDKIT_APART
#endif

/*
 * With --model-large, SDCC keeps the variables of an 8051 in external RAM. Saying so shortens the
 * pointers to a canvas, and only then do the temporaries of the library fit into the direct RAM.
 * SDCC then allows no canvas as a member of a struct.
 */
#if defined(__SDCC_mcs51) && defined(__SDCC_MODEL_LARGE) && !defined(__SDCC_STACK_AUTO)
#define LCDKIT_CANVAS_MEMORY __xdata
#else
#define LCDKIT_CANVAS_MEMORY
#endif

/* How the dots lie in the bytes of a canvas, and of the pictures and fonts that are drawn on it. */
enum lcd_layout {
    LCDKIT_DOTS_IN_BYTE = 0x0F,
    LCDKIT_IS_VERTICAL = 0x10,
    LCDKIT_STARTS_AT_BIT_7 = 0x20,

    LCD_LAYOUT_PAGES = LCDKIT_IS_VERTICAL | 8,
    LCD_LAYOUT_PAGES_MSB = LCDKIT_IS_VERTICAL | LCDKIT_STARTS_AT_BIT_7 | 8,
    LCD_LAYOUT_ROWS_LSB = 8,
    LCD_LAYOUT_ROWS_MSB = LCDKIT_STARTS_AT_BIT_7 | 8,
    LCD_LAYOUT_ROWS_HP7 = 7,
    LCD_LAYOUT_ROWS_HP6 = 6
};

/* What drawing does to the dots that it covers. */
enum lcd_mode {
    LCDKIT_SETS = 1,
    LCDKIT_FLIPS = 2,
    LCDKIT_REPLACES =
        4, /* on a character display, a byte that is not 0 takes the place of another */
    LCDKIT_READS_RAM = 8,

    LCD_DOTS_SET = LCDKIT_SETS,
    LCD_DOTS_CLEAR = LCDKIT_SETS | LCDKIT_FLIPS,
    LCD_DOTS_INVERT = LCDKIT_FLIPS
};

/* One direction of a canvas. Each `end` lies just past its last dot. */
typedef struct {
    int16_t first, end;           /* the part of the panel that the buffer holds */
    int16_t clip_first, clip_end; /* the part of that which drawing may change */
    uint16_t step, source_step;   /* from one byte to the next; for y, the bytes in a page or row */
    int16_t at, size;             /* of what is drawn next */
    uint16_t to, from, count;     /* its visible part: in the buffer, in the source, and its size */
} lcdkit_axis;

/*
 * Only `mode` is yours to change. The canvas also holds what is drawn next, since on an 8-bit
 * processor that takes much less code than passing it from function to function.
 */
typedef LCDKIT_CANVAS_MEMORY struct {
    uint8_t mode; /* an enum lcd_mode */
    uint8_t layout;
    uint8_t *bytes;
    uint16_t picture_stride; /* the bytes in a row of pictures that were made with stride=N; or 0 */
    const void *values;      /* of the screen that is being drawn */
    lcdkit_axis x, y;
} lcd_canvas;

/* Draws on a canvas, or sends one to a panel. */
typedef void lcd_canvas_function(lcd_canvas *canvas);

#endif
