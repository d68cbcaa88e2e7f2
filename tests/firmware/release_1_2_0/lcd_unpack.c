#include "lcd_unpack.h"

#include "lcd_bus.h"

enum { REPEAT = 0x80, SKIP = 0xC0, LONG_SKIP = 0xE0 };

const uint8_t *lcd_unpack(const uint8_t *frame, lcd_put_fn *put)
{
    uint16_t last = lcd_flash_byte(frame++), offset = 0;
    last = (uint16_t)((last | (uint16_t)lcd_flash_byte(frame++) << 8) - 1);
    const uint8_t step = lcd_flash_byte(frame++);
    for (uint8_t code; (code = lcd_flash_byte(frame++)) != 0;) {
        uint8_t count = code;
        if (code >= REPEAT)
            count = (uint8_t)(code >= SKIP ? code % 32 + 1 : code - (REPEAT - 2));
        for (uint16_t left = code >= LONG_SKIP ? count * 32U : count; left > 0; left--) {
            if (code < SKIP) {
                put(offset, lcd_flash_byte(frame));
                if (code < REPEAT || left == 1)
                    frame++;
            }
            offset += step;
            if (offset > last)
                offset -= last;
        }
    }
    return frame;
}
