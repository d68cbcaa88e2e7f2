// A mock of ThingPulse's OLED library.
#include "dots.h"

enum Colour { BLACK, WHITE };

struct Display : Buffered {
    const uint8_t *font = nullptr;
    Colour colour = WHITE;
    char (*look_up)(uint8_t) = nullptr;

    void clear()
    {
        buffer.fill(0);
    }
    void display()
    {
        glass = buffer;
    }
    void setColor(Colour chosen)
    {
        colour = chosen;
    }
    void setFont(const uint8_t *chosen)
    {
        font = from_flash(chosen);
    }
    void setFontTableLookupFunction(char (*function)(uint8_t))
    {
        look_up = function;
    }
    void drawXbm(int left, int top, int width, int height, const uint8_t *bytes)
    {
        for (int y = 0; y < height; y++)
            for (int x = 0; x < width; x++)
                if (xbm_dot(bytes, width, x, y))
                    buffer.set(left + x, top + y, colour);
    }
    // An empty row takes no room.
    void drawString(int left, int y, const char *text)
    {
        for (; *(text += strspn(from_ram(text), "\n")); y += font[1])
            for (int x = left; *text && *text != '\n';)
                x += draw_glyph(x, y, next_code(text));
    }

  private:
    int next_code(const char *&text) const
    {
        if (look_up)
            return (uint8_t)look_up(*text++);
        const unsigned code = next_utf8(text);
        return code == U'€' ? 0x80 : code <= UINT8_MAX ? code : 0;
    }
    int draw_glyph(int x, int y, int code)
    {
        const int rows = (font[1] + 7) / 8 * 8, first = font[2], count = font[3];
        if (code == 0 || code < first)
            return 0;
        assert(code < first + count);
        const uint8_t *entry = font + 4 + 4 * (code - first);
        const int start = 4 + 4 * count + (entry[0] << 8 | entry[1]);
        for (int i = 0; i < entry[2] * 8; i++)
            if (font[start + i / 8] >> i % 8 & 1)
                buffer.set(x + i / rows, y + i % rows, colour);
        return entry[3];
    }
};
