// A mock of LiquidCrystal on an HD44780 with two lines, which still shows its last screen.
#include "Arduino.h"

enum { CGRAM_BYTES = 64, LINE_BYTES = 40 };
static uint8_t ram[CGRAM_BYTES + 2 * LINE_BYTES];

void print_glass()
{
    for (const uint8_t byte : ram)
        printf("%02x", byte);
}

struct Display : Print {
    size_t at = CGRAM_BYTES + 5;

    Display()
    {
        memset(ram, 'U', sizeof ram);
    }
    void clear()
    {
        at = CGRAM_BYTES;
        memset(ram + at, ' ', sizeof ram - at);
    }
    void setCursor(uint8_t column, uint8_t row)
    {
        at = CGRAM_BYTES + row * LINE_BYTES + column;
    }
    // Text goes on into CGRAM afterwards, until the cursor is set.
    void createChar(uint8_t slot, uint8_t *rows)
    {
        memcpy(ram + slot * 8, from_ram(rows), 8);
        at = slot * 8 + 8;
    }
    size_t write(uint8_t code) override
    {
        assert(at < sizeof ram);
        ram[at++] = code;
        return 1;
    }
};
