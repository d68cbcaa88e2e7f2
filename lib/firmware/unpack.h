/* Frames from 'lcdconv --compress'. Each holds only its changes, and the first holds every byte. */
#ifndef LCDKIT_FIRMWARE_UNPACK_H
#define LCDKIT_FIRMWARE_UNPACK_H

#include "firmware/canvas.h"

/* Applies one frame to the picture in `ram`, which has X_SIZE bytes. Returns the next frame. */
LCDKIT_FUNCTION const uint8_t *lcd_unpack_to(const uint8_t *frame, uint8_t *ram);
/*
 * Draws the frame with this number, counted from 0, and needs no buffer. It reads all earlier
 * frames again for every 32 bytes that it draws. So for a large animation, use lcd_unpack_to().
 */
LCDKIT_FUNCTION void lcd_bitmap_compressed(lcd_canvas *canvas, int16_t x, int16_t y,
                                           const uint8_t *frames, uint16_t frame, int16_t width,
                                           int16_t height);

/* Reads the changes of one frame. */
typedef struct {
    const uint8_t *next;
    uint16_t last, offset; /* the offsets of the last byte, and of the byte that comes next */
    uint16_t left;         /* the bytes that the code in hand has still to give */
    uint8_t step, code;
} lcdkit_unpacker;

LCDKIT_FUNCTION void lcdkit_unpack_begin(lcdkit_unpacker *unpacker, const uint8_t *frame);
/* Gives a changed byte and its offset. At the end it returns false, and `next` is the next frame.
 */
LCDKIT_FUNCTION bool lcdkit_unpack_next(lcdkit_unpacker *unpacker, uint16_t *offset, uint8_t *byte);

#endif
