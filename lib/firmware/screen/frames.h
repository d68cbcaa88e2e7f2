/* Pictures that have several frames. */
#ifndef LCDKIT_FIRMWARE_SCREEN_FRAMES_H
#define LCDKIT_FIRMWARE_SCREEN_FRAMES_H

#include "firmware/canvas.h"
#include "firmware/screen/values.h"

/* Draws one of the frames of `size` bytes at the place of the canvas; for -1 it draws nothing. */
LCDKIT_FUNCTION void lcdkit_draw_frame(lcd_canvas *canvas, const uint8_t *frames, size_t size,
                                       int16_t frame);
/* The frame at this time. `ends` is in flash, and has the time at which each frame ends. */
LCDKIT_FUNCTION int16_t lcdkit_frame_at(const uint32_t *ends, int16_t count, uint32_t time_ms);
/* The milliseconds from this time until the next frame. */
LCDKIT_FUNCTION uint32_t lcdkit_frame_due(const uint32_t *ends, int16_t count, uint32_t time_ms);

#endif
