/* What the writers of LVGL's pictures and fonts share with its row. */
#ifndef LCDKIT_TARGETS_LVGL_WRITE_H
#define LCDKIT_TARGETS_LVGL_WRITE_H

#include "emit/c_file.h"

/* Two colours stand before the dots of a picture, each as blue, green, red and alpha. */
enum { LVGL_PALETTE_BYTES = 8 };

/* The members of its `struct bitmap_format`. */
bool lvgl_add_palette(const struct bitmap *dots, struct buffer *out, lcdkit_error *err);
void lvgl_describe_pictures(struct c_file *file);
bool lvgl_add_picture(struct c_file *file, const struct sequence *sequence, lcdkit_error *err);
void lvgl_add_table(struct c_file *file);

/* Its `glyph_codes` and `add_font`. */
uint32_t *lvgl_glyph_codes(const struct artwork *art, const struct notes *notes, lcdkit_error *err);
bool lvgl_add_font(struct c_file *file, lcdkit_error *err);

#endif
