/* Files that are packed with gzip, as fonts and .svgz drawings often are. */
#ifndef LCDKIT_IO_GZIP_H
#define LCDKIT_IO_GZIP_H

#include "core/buffer.h"

bool is_gzip(const uint8_t *data, size_t size);
/* Appends all of the contents. It fails past the limit on the size of a file. */
bool gunzip(const uint8_t *data, size_t size, struct buffer *out, lcdkit_error *err);
/* Appends the first 64 KiB of the contents, or as much as can be read. */
void gunzip_start(const uint8_t *data, size_t size, struct buffer *out);

#endif
