#include "../u8g2.h"

enum Rotation { U8G2_R0 };

struct U8G2_SSD1306_128X64_NONAME_F_HW_I2C : Display {
    explicit U8G2_SSD1306_128X64_NONAME_F_HW_I2C(Rotation)
    {
    }
    void begin()
    {
        is_started = true;
    }
};

typedef U8G2_SSD1306_128X64_NONAME_F_HW_I2C U8G2_SSD1306_128X64_NONAME_1_HW_I2C;
