/* Pictures with --compress. */
#ifndef LCDKIT_FIRMWARE_SCREEN_COMPRESSED_H
#define LCDKIT_FIRMWARE_SCREEN_COMPRESSED_H

#include "firmware/screen/frames.h"
#include "firmware/unpack.h"

/* As lcdkit_draw_frame(). */
LCDKIT_FUNCTION void lcdkit_draw_compressed(lcd_canvas *canvas, const uint8_t *frames,
                                            int16_t frame);

#endif
