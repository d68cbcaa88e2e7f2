// A mock of openGLCD, which draws straight onto the glass.
#include "dots.h"

enum { PIXEL_OFF = 0x00, PIXEL_ON = 0xFF };

struct Display : Unbuffered, Print {
    const uint8_t *font = nullptr;
    int pen_x = 0, pen_y = 0;

    void ClearScreen()
    {
        glass.fill(0);
    }
    void SelectFont(const uint8_t *chosen)
    {
        font = from_flash(chosen);
    }
    void CursorToXY(uint8_t x, uint8_t y)
    {
        pen_x = x, pen_y = y;
    }
    void SetDot(uint8_t x, uint8_t y, uint8_t colour)
    {
        glass.set(x, y, colour == PIXEL_ON);
    }
    void DrawBitmap(const uint8_t *bytes, uint8_t left, uint8_t top)
    {
        const int width = pgm_read_byte(bytes), height = bytes[1];
        for (int y = 0; y < (height + 7) / 8 * 8; y++)
            for (int x = 0; x < width; x++)
                glass.set(left + x, top + y, bytes[2 + y / 8 * width + x] >> y % 8 & 1);
    }
    size_t write(uint8_t code) override
    {
        const int size = font[0] << 8 | font[1], height = font[3], count = font[5];
        const int index = code - font[4], pages = (height + 7) / 8;
        const bool is_fixed = size <= 1, has_gap = size != 1;
        if (index < 0 || index >= count)
            return 0;
        const uint8_t *widths = font + 6, *bytes = is_fixed ? widths : widths + count;
        for (int i = 0; i < index; i++)
            bytes += pages * (is_fixed ? font[2] : widths[i]);
        const int width = is_fixed ? font[2] : widths[index];
        for (int y = 0; y < height; y++) {
            const int shift = !is_fixed && y / 8 == pages - 1 ? pages * 8 - height : 0;
            for (int x = 0; x < width + has_gap; x++)
                glass.set(pen_x + x, pen_y + y,
                          x < width && bytes[y / 8 * width + x] >> (y % 8 + shift) & 1);
        }
        pen_x += width + has_gap;
        return 1;
    }
};
