/* A compressed animation on a 128x128 LC7981, straight from flash to the panel. */
#include "lc7981.h"
#include "lcd_bus.h"
#include "lcd_unpack.h"

#include "rows_animation.h"

int main(void)
{
    lc7981_init();
    const uint8_t *frame = spinner;
    for (uint8_t i = 0; i < SPINNER_FRAMES; i++) {
        frame = lcd_unpack(frame, lc7981_put);
        lcd_delay_ms((uint16_t)pgm_read_dword(&spinner_delays_ms[i]));
    }
    return 0;
}
