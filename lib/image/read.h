/* The bytes of a picture file in, its frames out. The content tells the format. */
#ifndef IMAGE_READ_H
#define IMAGE_READ_H

#include "image/sink.h"

/* A damaged or cut file is an error. The message does not name the file. */
bool image_read(const uint8_t *data, size_t size, const struct frame_sink *sink, lcdkit_error *err);

/* Whether the content is that of a picture format that image_read() reads. */
bool image_is_picture(const uint8_t *data, size_t size);

#endif
