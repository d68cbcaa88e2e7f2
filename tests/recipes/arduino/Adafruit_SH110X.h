#include "../gfx.h"
#include "Wire.h"

struct Adafruit_SH1106G : Display {
    Adafruit_SH1106G(int width, int height, TwoWire *, int reset)
    {
        assert(width == Dots::WIDTH && height == Dots::HEIGHT && reset == -1);
    }
    bool begin(int address)
    {
        return is_started = address == 0x3C;
    }
};
