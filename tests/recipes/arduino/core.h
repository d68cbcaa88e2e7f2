// What Arduino gives a sketch. The other files of this folder give the mocks their real names.
#include "../Arduino.h"

enum { SDA = 18, SCL = 19 };

// The mock of the library sets it.
static bool is_started;

inline unsigned long millis()
{
    return 0;
}

void setup();
void loop();

// The delays of setup() go on a line of their own.
int main()
{
    setup();
    assert(is_started);
    puts("");
    loop();
    loop();
    print_glass();
}
