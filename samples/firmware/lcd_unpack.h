/* Plays pictures and animations from 'lcdconv --compress', with no frame buffer. */
#ifndef SAMPLES_FIRMWARE_LCD_UNPACK_H
#define SAMPLES_FIRMWARE_LCD_UNPACK_H

#include <stdint.h>

/* Takes a byte of the frame, and its offset in the uncompressed array. */
typedef void lcd_put_fn(uint16_t offset, uint8_t byte);

/*
 * Calls `put` for the bytes in which `frame`, in flash, differs from the one before, and returns
 * the next frame. The first frame gives every byte, so an animation can always start again from
 * there.
 */
const uint8_t *lcd_unpack(const uint8_t *frame, lcd_put_fn *put);

#endif
