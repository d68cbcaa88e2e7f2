#include "../thingpulse.h"

enum Geometry { GEOMETRY_128_64 };

struct SSD1306Wire : Display {
    bool has_begun = false;

    SSD1306Wire(int address, int sda, int scl, Geometry)
    {
        assert(address == 0x3C && sda == SDA && scl == SCL);
    }
    void init()
    {
        has_begun = true;
    }
    // Until then, the picture is upside down.
    void flipScreenVertically()
    {
        is_started = has_begun;
    }
};
