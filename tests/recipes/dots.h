// What the mocks of the graphics libraries share. Each of them defines a type named Display.
#pragma once

#include "Arduino.h"

struct Dots {
    enum { WIDTH = 128, HEIGHT = 64 };
    uint8_t rows[HEIGHT][WIDTH / 8];

    void fill(uint8_t byte)
    {
        memset(rows, byte, sizeof rows);
    }
    void set(int x, int y, bool driven)
    {
        if (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT)
            return;
        const int bit = 0x80 >> x % 8;
        rows[y][x / 8] = driven ? rows[y][x / 8] | bit : rows[y][x / 8] & ~bit;
    }
};

static Dots glass;

void print_glass()
{
    for (const auto &row : glass.rows)
        for (const uint8_t byte : row)
            printf("%02x", byte);
}

// The last screen is still there, so a recipe that does not clear it fails.
struct Unbuffered {
    Unbuffered()
    {
        glass.fill(0x55);
    }
    void draw_background()
    {
        glass.fill(0xFF);
    }
};

// Nothing reaches the glass until the buffer is sent.
struct Buffered : Unbuffered {
    Dots buffer = glass;
    void draw_background()
    {
        buffer.fill(0xFF);
    }
};

inline bool xbm_dot(const uint8_t *bytes, int width, int x, int y)
{
    return pgm_read_byte(bytes + y * ((width + 7) / 8) + x / 8) >> x % 8 & 1;
}

// Reads one character of up to 3 bytes.
inline unsigned next_utf8(const char *&text)
{
    unsigned code = (uint8_t)*from_ram(text++);
    int more = code >= 0xE0 ? 2 : code >= 0xC0;
    if (more)
        code &= 0x3F >> more;
    while (more-- && *text)
        code = code << 6 | (*text++ & 0x3F);
    return code;
}
