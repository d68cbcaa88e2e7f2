/* The panel. */
#ifndef LCDKIT_FIRMWARE_SETTINGS_H
#define LCDKIT_FIRMWARE_SETTINGS_H

/* 'lcdconv firmware' puts in the values of the panel, and leaves out the lines that it has none
 * for. */
#define LCD_WIDTH 122               /* in dots */
#define LCD_HEIGHT 32               /* in dots */
#define LCD_LAYOUT LCD_LAYOUT_PAGES /* of its pictures and fonts */
#define LCD_STRIDE 122              /* the bytes of one page or row of a frame buffer */
#define LCD_SIZE 488                /* the bytes of a whole frame buffer */
#define LCD_COLUMNS 20              /* in characters */
#define LCD_ROWS 4                  /* in characters */
#define LCD_ROTATE 180              /* the degrees by which the driver turns everything */

#define LCDKIT_MODULE_WIDTH 122 /* as the controller sees it */
#define LCDKIT_MODULE_HEIGHT 32 /* as the controller sees it */
#define LCDKIT_TURNS_BITS 1     /* the turn reverses the dots of each byte */
#define LCDKIT_LAYOUT_CODE 24   /* LCD_LAYOUT, for the preprocessor */
#define LCDKIT_PICTURE_STRIDE 0 /* stride= */
#define LCDKIT_CELL_WIDTH 5     /* in dots */
#define LCDKIT_CELL_HEIGHT 8    /* in dots */
#define LCDKIT_SLOT_BYTES 8     /* of a glyph in CGRAM, or 0 without CGRAM */
#define LCDKIT_CHIPS 2          /* controllers on the module */
#define LCDKIT_DATA_LINES 8     /* 4 for DB4 to DB7 */
#define LCDKIT_HAS_RESET 1      /* a RES pin */
#define LCDKIT_HAS_SELECTS 0    /* one E, and a /CS for each chip */
#define LCDKIT_IS_80_FAMILY 0   /* /WR in place of E */
#define LCDKIT_MIRRORED 0       /* a bit for each chip whose first segment is at the right */
#define LCDKIT_LINE_BYTES 16    /* of the controller's RAM */
#define LCDKIT_HP 8             /* dots in a byte */
#define LCDKIT_VP 8             /* rows of dots in a character */
#define LCDKIT_MODE 0x02        /* the bits of the mode register for graphics or a ROM */
#define LCDKIT_IS_SPLIT 0       /* one row that is wired as two */

#endif
