#include "../u8x8.h"

enum Pin { U8X8_PIN_NONE = 255 };

struct U8X8_SSD1306_128X64_NONAME_HW_I2C : Display {
    explicit U8X8_SSD1306_128X64_NONAME_HW_I2C(Pin)
    {
    }
    void begin()
    {
        is_started = true;
        clear();
    }
};
