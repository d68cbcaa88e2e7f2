#include "firmware/screen/compressed.h"

LCDKIT_FUNCTION void lcdkit_draw_compressed(lcd_canvas *canvas, const uint8_t *frames,
                                            int16_t frame)
{
    canvas->picture_stride = 0; /* the pictures of a screen have no padding */
    if (frame >= 0)
        lcd_bitmap_compressed(canvas, canvas->x.at, canvas->y.at, frames, (uint16_t)frame,
                              canvas->x.size, canvas->y.size);
}
