// A mock of Adafruit GFX with Adafruit_SSD1306.
#include "dots.h"

#define _GFXFONT_H_
struct GFXglyph {
    uint16_t offset;
    uint8_t width, height, advance;
    int8_t left, top;
};
struct GFXfont {
    uint8_t *bitmap;
    GFXglyph *glyphs;
    uint16_t first, last;
    uint8_t line_height;
};

struct Display : Buffered, Print {
    const GFXfont *font = nullptr;
    int pen_x = 0, pen_y = 0;
    uint16_t text_colour = 0xFFFF; // The default, with which an SSD1306 draws nothing.
    bool wraps = true;

    void clearDisplay()
    {
        buffer.fill(0);
    }
    void display()
    {
        glass = buffer;
    }
    void setFont(const GFXfont *chosen)
    {
        font = from_flash(chosen);
    }
    void setTextColor(uint16_t colour)
    {
        text_colour = colour;
    }
    void setTextWrap(bool wrap)
    {
        wraps = wrap;
    }
    void setCursor(int x, int y)
    {
        pen_x = x, pen_y = y;
    }
    void drawPixel(int x, int y, uint16_t colour)
    {
        if (colour <= 1)
            buffer.set(x, y, colour);
    }
    void drawBitmap(int left, int top, const uint8_t *bytes, int width, int height, uint16_t colour)
    {
        for (int y = 0; y < height; y++)
            for (int x = 0; x < width; x++)
                if (pgm_read_byte(bytes + y * ((width + 7) / 8) + x / 8) << x % 8 & 0x80)
                    drawPixel(left + x, top + y, colour);
    }
    // The library reads a bitmap that is not const from RAM.
    void drawBitmap(int left, int top, uint8_t *bytes, int width, int height, uint16_t colour,
                    uint16_t background)
    {
        for (int y = 0; y < height; y++)
            for (int x = 0; x < width; x++)
                drawPixel(left + x, top + y,
                          from_ram(bytes)[y * ((width + 7) / 8) + x / 8] << x % 8 & 0x80
                              ? colour
                              : background);
    }
    size_t write(uint8_t code) override
    {
        if (code < font->first || code > font->last)
            return 1;
        const GFXglyph &glyph = font->glyphs[code - font->first];
        if (wraps && pen_x + glyph.left + glyph.width > Dots::WIDTH)
            setCursor(0, pen_y + font->line_height);
        for (int i = 0; i < glyph.width * glyph.height; i++)
            if (font->bitmap[glyph.offset + i / 8] << i % 8 & 0x80)
                drawPixel(pen_x + glyph.left + i % glyph.width, pen_y + glyph.top + i / glyph.width,
                          text_colour);
        pen_x += glyph.advance;
        return 1;
    }
};
