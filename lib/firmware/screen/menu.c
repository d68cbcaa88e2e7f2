#include "firmware/screen/menu.h"

LCDKIT_FUNCTION uint8_t lcdkit_menu_top(uint8_t count, uint8_t chosen, int16_t rows)
{
    const int16_t top = (int16_t)(chosen - (rows - 1) / 2);
    if (chosen >= count || count <= rows || top < 0)
        return 0;
    return (uint8_t)(top < count - rows ? top : count - rows);
}

LCDKIT_FUNCTION void lcdkit_draw_menu(lcd_canvas *canvas, const lcdkit_style *style,
                                      const char *const *labels, uint8_t count, uint8_t chosen,
                                      uint8_t how, const uint8_t *marker)
{
    const uint8_t pitch = LCDKIT_READ_BYTE(&style->font.line_height), mode = canvas->mode;
    const int16_t left = canvas->x.at, width = canvas->x.size;
    int16_t y = canvas->y.at, rows = (int16_t)(canvas->y.size > pitch ? canvas->y.size / pitch : 1);
    for (uint8_t choice = lcdkit_menu_top(count, chosen, rows); choice < count && rows-- > 0;
         choice++, y = (int16_t)(y + pitch)) {
        if (y >= canvas->y.clip_end || y + pitch <= canvas->y.clip_first)
            continue;
        if (choice == chosen) {
            lcdkit_place(canvas, left, y, (int16_t)(marker ? 1 : width),
                         (int16_t)(marker ? 8 : pitch));
            lcdkit_paint_packed(canvas, marker);
            canvas->mode = marker ? mode : mode ^ LCDKIT_FLIPS;
        }
        lcdkit_place(canvas, (int16_t)(left + 1), y, 0, 0);
        lcdkit_draw_text(canvas, style, lcdkit_string(labels, choice), how, 0);
        canvas->mode = mode;
    }
}
