/* The one place where stb_image_write is compiled and called. */
#ifndef LCDKIT_IMAGE_PNG_WRITE_H
#define LCDKIT_IMAGE_PNG_WRITE_H

#include "core/buffer.h"

/* Appends a PNG file. A pixel has 3 channels (RGB) or 4 (RGBA). */
bool png_write(const uint8_t *pixels, int32_t width, int32_t height, int32_t channels,
               struct buffer *out, lcdkit_error *err);

#endif
