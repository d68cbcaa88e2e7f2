#include "../gfx.h"
#include "Wire.h"

enum { SSD1306_SWITCHCAPVCC = 2 };

struct Adafruit_SSD1306 : Display {
    Adafruit_SSD1306(int width, int height, TwoWire *, int reset)
    {
        assert(width == Dots::WIDTH && height == Dots::HEIGHT && reset == -1);
    }
    bool begin(int supply, int address)
    {
        return is_started = supply == SSD1306_SWITCHCAPVCC && address == 0x3C;
    }
};
