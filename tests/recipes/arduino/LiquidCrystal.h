#include "../liquidcrystal.h"

struct LiquidCrystal : Display {
    LiquidCrystal(int, int, int, int, int, int)
    {
    }
    void begin(int columns, int rows)
    {
        is_started = columns == 16 && rows == 2;
        clear();
    }
};
