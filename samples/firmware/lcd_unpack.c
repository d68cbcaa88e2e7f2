#include "lcd_unpack.h"

#include "lcd_bus.h"

enum { REPEAT = 0x80, SKIP = 0xC0, LONG_SKIP = 0xE0 };

const uint8_t *lcd_unpack(const uint8_t *frame, lcd_put_fn *put)
{
    const uint16_t size =
        (uint16_t)(lcd_flash_byte(frame) | (uint16_t)lcd_flash_byte(frame + 1) << 8);
    const uint8_t step = lcd_flash_byte(frame + 2);
    uint16_t offset = 0;
    uint8_t code;
    for (frame += 3; (code = lcd_flash_byte(frame++)) != 0;) {
        uint16_t count = code;
        if (code >= SKIP)
            count = (code & 0x1FU) + 1;
        else if (code >= REPEAT)
            count = code - (REPEAT - 2U);
        if (code >= LONG_SKIP)
            count *= 32;
        do {
            if (code < SKIP) {
                put(offset, lcd_flash_byte(frame));
                if (code < REPEAT || count == 1)
                    frame++;
            }
            offset += step;
            if (offset >= size)
                offset -= size - 1;
        } while (--count);
    }
    return frame;
}
