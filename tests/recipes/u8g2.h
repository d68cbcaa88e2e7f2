// A mock of u8g2 on an SSD1306. Only the methods for pages take a buffer that is not full.
#include "dots.h"

#define U8X8_PROGMEM PROGMEM
#define U8G2_FONT_SECTION(name) PROGMEM

struct BitReader {
    const uint8_t *bytes;
    int at;

    int take(int count)
    {
        int value = 0;
        for (int i = 0; i < count; i++, at++)
            value |= (bytes[at / 8] >> at % 8 & 1) << i;
        return value;
    }
    int take_signed(int count)
    {
        return take(count) - (1 << (count - 1));
    }
};

struct Display : Buffered {
    enum { JUMP_TABLE_AT = 21, HEADER_SIZE = 23 };
    const uint8_t *font = nullptr;
    bool colour = true, is_bitmap_transparent = false, is_font_transparent = false;
    int buffer_pages = Dots::HEIGHT / 8, first_page = 0;
    uint8_t pages[Dots::HEIGHT / 8][Dots::WIDTH];

    uint8_t *getBufferPtr()
    {
        return pages[0];
    }
    uint8_t getBufferTileHeight() const
    {
        return buffer_pages;
    }
    uint8_t getBufferCurrTileRow() const
    {
        return first_page;
    }
    void firstPage()
    {
        memset(pages, 0, sizeof pages);
        first_page = 0;
    }
    uint8_t nextPage()
    {
        for (int y = 0; y < buffer_pages * 8; y++)
            for (int x = 0; x < Dots::WIDTH; x++)
                glass.set(x, first_page * 8 + y, pages[y / 8][x] >> y % 8 & 1);
        if ((first_page + buffer_pages) * 8 >= Dots::HEIGHT)
            return 0;
        memset(pages, 0, sizeof pages);
        first_page += buffer_pages;
        return 1;
    }
    void clearBuffer()
    {
        buffer.fill(0);
    }
    void sendBuffer()
    {
        glass = buffer;
    }
    void setDrawColor(int chosen)
    {
        colour = chosen;
    }
    void setBitmapMode(int mode)
    {
        is_bitmap_transparent = mode;
    }
    void setFontMode(int mode)
    {
        is_font_transparent = mode;
    }
    void setFont(const uint8_t *chosen)
    {
        font = from_flash(chosen);
    }
    void drawXBMP(int left, int top, int width, int height, const uint8_t *bytes)
    {
        for (int y = 0; y < height; y++)
            for (int x = 0; x < width; x++)
                put(left + x, top + y, xbm_dot(bytes, width, x, y), is_bitmap_transparent);
    }
    void drawStr(int x, int y, const char *text)
    {
        while (*from_ram(text) && *text != '\n')
            x += draw_glyph(x, y, (uint8_t)*text++);
    }
    void drawUTF8(int x, int y, const char *text)
    {
        while (*text && *text != '\n')
            x += draw_glyph(x, y, next_utf8(text));
    }

  private:
    static unsigned word(const uint8_t *at)
    {
        return at[0] << 8 | at[1];
    }
    void put(int x, int y, bool bit, bool is_transparent)
    {
        if (bit || !is_transparent)
            buffer.set(x, y, bit == colour);
    }
    const uint8_t *find(unsigned code) const
    {
        const uint8_t *at = font + HEADER_SIZE;
        for (; code <= UINT8_MAX && at[1]; at += at[1])
            if (at[0] == code)
                return at + 2;
        at = font + HEADER_SIZE + word(font + JUMP_TABLE_AT);
        for (at += word(at); word(at); at += at[2])
            if (word(at) == code)
                return at + 3;
        return nullptr;
    }
    int draw_glyph(int x, int baseline, unsigned code)
    {
        BitReader bits = {find(code), 0};
        if (!bits.bytes)
            return 0;
        const int width = bits.take(font[4]), height = bits.take(font[5]);
        const int left = x + bits.take_signed(font[6]);
        const int top = baseline - height - bits.take_signed(font[7]);
        const int advance = bits.take_signed(font[8]);
        for (int dot = 0; dot < width * height;) {
            const int zeros = bits.take(font[2]), ones = bits.take(font[3]);
            do
                for (int i = 0; i < zeros + ones; i++, dot++)
                    put(left + dot % width, top + dot / width, i >= zeros, is_font_transparent);
            while (bits.take(1));
        }
        return advance;
    }
};
