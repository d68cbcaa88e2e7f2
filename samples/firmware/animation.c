/* A compressed animation that fills a graphic panel, straight from flash to the panel. */
#include "lcd.h"

#include "spinner.h"

int main(void)
{
    lcd_init();
    const uint8_t *frame = spinner;
    for (uint8_t i = 0; i < SPINNER_FRAMES; i++) {
        frame = lcd_play(frame);
        lcd_delay_ms((uint16_t)pgm_read_dword(&spinner_delays_ms[i]));
    }
    return 0;
}
