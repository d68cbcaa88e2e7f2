#ifndef LCDKIT_FONT_TYPES
#define LCDKIT_FONT_TYPES
#include <stdint.h>

/* Consecutive code points. */
typedef struct {
    uint32_t first;  /* code point */
    uint32_t offset; /* of its glyphs in the bitmap */
    uint16_t glyph;  /* index of its first glyph */
    uint16_t count;
} lcdkit_font_range;

typedef struct {
    uint16_t offset; /* added to the offset of its range */
    uint8_t width;   /* columns stored; the height is the font's */
    int8_t left;     /* from the pen to the first stored column */
    uint8_t advance; /* from this pen position to the next */
} lcdkit_font_glyph;
#endif
