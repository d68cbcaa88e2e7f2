/* The elements of an SVG file. `style` is a list of the classes that svg_open() defines. */
#ifndef HOOKUP_SVG_H
#define HOOKUP_SVG_H

#include "core/buffer.h"

/* Begins a white page. */
void svg_open(struct buffer *out, int32_t width, int32_t height, const char *title);
void svg_close(struct buffer *out);
void svg_begin_group(struct buffer *out, const char *style);
void svg_end_group(struct buffer *out);
void svg_line(struct buffer *out, const char *style, int32_t x1, int32_t y1, int32_t x2,
              int32_t y2);
void svg_rect(struct buffer *out, const char *style, int32_t x, int32_t y, int32_t width,
              int32_t height);
void svg_circle(struct buffer *out, const char *style, int32_t x, int32_t y, int32_t radius);
/* `steps` are relative path commands from x, y. */
void svg_path(struct buffer *out, const char *style, int32_t x, int32_t y, const char *steps);
/* `y` is the baseline. The text is escaped, and any byte but printable ASCII becomes '?'. */
void svg_text(struct buffer *out, const char *style, int32_t x, int32_t y, const char *format, ...)
    PRINTF_LIKE(5);

#endif
