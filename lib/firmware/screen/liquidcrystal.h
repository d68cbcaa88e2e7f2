/* Sends a screen through LiquidCrystal, or through any class with the same methods. */
#if defined(__cplusplus) && !defined(LCDKIT_FIRMWARE_SCREEN_LIQUIDCRYSTAL_H)
#define LCDKIT_FIRMWARE_SCREEN_LIQUIDCRYSTAL_H

#include "firmware/screen/changes.h"

/* Sends what differs between two screens. Without `before`, it sends all. */
template <class Lcd>
void lcdkit_print_cells(Lcd &lcd, uint8_t *now, const uint8_t *before, uint8_t columns,
                        uint8_t rows)
{
    for (uint8_t offset = 0; offset < 64; offset = (uint8_t)(offset + 8)) {
        if (!lcdkit_slot_differs(now, before, offset, 8))
            continue;
        lcd.createChar((uint8_t)(offset / 8), now + offset);
        lcd.setCursor(0, 0); /* or the sketch's next print() would go into CGRAM */
    }
    for (uint8_t row = 0; row < rows; row++) {
        const uint16_t start = (uint16_t)(64 + row * columns), end = (uint16_t)(start + columns);
        for (uint16_t at = start; at < end; at++) {
            uint16_t count = lcdkit_count_changes(now, before, at, end);
            if (count > 0)
                lcd.setCursor((uint8_t)(at - start), row);
            for (; count > 0; count--)
                lcd.write(now[at++]);
        }
    }
}

#endif
