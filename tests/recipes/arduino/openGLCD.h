#include "../glcd.h"

#define DISPLAY_WIDTH 128
#define DISPLAY_HEIGHT 64

struct : Display {
    void Init()
    {
        is_started = true;
        ClearScreen();
    }
} static GLCD;
