// A mock of u8x8, which writes tiles straight onto the glass.
#include "dots.h"

#define U8X8_PROGMEM PROGMEM
#define U8X8_FONT_SECTION(name) PROGMEM
#define u8x8_pgm_read pgm_read_byte

struct Display : Unbuffered {
    const uint8_t *font = nullptr;

    void clear()
    {
        glass.fill(0);
    }
    void setFont(const uint8_t *chosen)
    {
        font = from_flash(chosen);
    }
    void drawTile(int x, int y, int count, uint8_t *tiles)
    {
        put(x, y, count, from_ram(tiles));
    }
    void drawString(int x, int y, const char *text)
    {
        const int first = font[0], last = font[1], across = font[2], down = font[3];
        for (; *from_ram(text) && *text != '\n'; text++, x += across) {
            const int code = (uint8_t)*text;
            for (int row = 0; code >= first && code <= last && row < down; row++)
                put(x, y + row, across, font + 4 + ((code - first) * down + row) * across * 8);
        }
    }

  private:
    static void put(int x, int y, int count, const uint8_t *columns)
    {
        for (int i = 0; i < count * 64; i++)
            glass.set(x * 8 + i / 8, y * 8 + i % 8, columns[i / 8] >> i % 8 & 1);
    }
};
