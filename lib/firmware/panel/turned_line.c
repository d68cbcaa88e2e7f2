#include "firmware/panel/turned_line.h"

enum {
    LCDKIT_UPRIGHT_DOTS = LCD_LAYOUT & LCDKIT_DOTS_IN_BYTE,
    LCDKIT_UPRIGHT_LINES = LCD_LAYOUT & LCDKIT_IS_VERTICAL ? LCD_HEIGHT / 8 : LCD_HEIGHT,
    LCDKIT_UPRIGHT_BYTES =
        LCD_LAYOUT & LCDKIT_IS_VERTICAL ? LCD_WIDTH : LCD_WIDTH / LCDKIT_UPRIGHT_DOTS,
    /* The bytes that share one address command. On a panel's side, each is in another line. */
    LCDKIT_TURNED_RUN = LCD_ROTATE == 180 ? 16 : 1
};

LCDKIT_FUNCTION void lcdkit_write_turned(uint16_t line, uint16_t first, const uint8_t *bytes,
                                         uint16_t count)
{
    const uint16_t lines_below = (uint16_t)(LCDKIT_UPRIGHT_LINES - 1 - line);
    uint16_t end = (uint16_t)(first + count);
    /* The padding of stride= has no place after the turn. */
    if (end > (uint16_t)LCDKIT_UPRIGHT_BYTES)
        end = LCDKIT_UPRIGHT_BYTES;
    while (first < end) {
        uint8_t run[LCDKIT_TURNED_RUN], *start = run + sizeof run;
        for (; start != run && first < end; first++, bytes++)
            *--start =
                LCDKIT_TURNS_BITS ? lcdkit_reverse_dots(*bytes, LCDKIT_UPRIGHT_DOTS) : *bytes;
        const uint16_t bytes_after = (uint16_t)(LCDKIT_UPRIGHT_BYTES - first);
#if LCD_ROTATE == 90
        (void)bytes_after;
        lcdkit_write_line((uint16_t)(first - 1), lines_below, start, 1);
#elif LCD_ROTATE == 180
        lcdkit_write_line(lines_below, bytes_after, start, (uint16_t)(run + sizeof run - start));
#else
        (void)lines_below;
        lcdkit_write_line(bytes_after, line, start, 1);
#endif
    }
}
