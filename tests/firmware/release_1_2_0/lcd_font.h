/* Finds the glyphs of UTF-8 text in a font from 'lcdconv font'. */
#ifndef SAMPLES_FIRMWARE_LCD_FONT_H
#define SAMPLES_FIRMWARE_LCD_FONT_H

#include <stdbool.h>
#include <stdint.h>

/* The generated header defines the types of the two tables; here they are only bytes in flash. */
struct lcd_font {
    const uint8_t *bitmap;
    const void *glyphs;
    const void *ranges;
    uint16_t range_count;
    uint8_t height;
};

/* For a font generated with --name small: LCD_FONT(small, SMALL). */
#define LCD_FONT(name, NAME)                                                                       \
    {                                                                                              \
        name##_bitmap, name##_glyphs, name##_ranges, NAME##_RANGES, NAME##_HEIGHT                  \
    }

struct lcd_glyph {
    const uint8_t *dots; /* in flash */
    uint8_t width;
    int8_t left;
    uint8_t advance;
};

/* Takes the next character that the font has, and moves `text` past it. False at the end. */
bool lcd_font_next(const struct lcd_font *font, const char **text, struct lcd_glyph *glyph);

#endif
