/* Plays pictures and animations from 'lcdconv --compress', with no frame buffer. */
#ifndef SAMPLES_FIRMWARE_LCD_UNPACK_H
#define SAMPLES_FIRMWARE_LCD_UNPACK_H

#include <stdint.h>

/* On an 8051, a function that is called through a pointer needs this after its parameters. */
#ifdef __SDCC_mcs51
#define LCD_CALLBACK __reentrant
#else
#define LCD_CALLBACK
#endif

/* Takes a byte of the frame, and its offset in the uncompressed array. */
typedef void lcd_put_fn(uint16_t offset, uint8_t byte) LCD_CALLBACK;

/*
 * Calls `put` for the bytes in which `frame`, in flash, differs from the one before, and returns
 * the next frame. The first frame gives every byte, so an animation can always start again from
 * there.
 */
const uint8_t *lcd_unpack(const uint8_t *frame, lcd_put_fn *put);

#endif
