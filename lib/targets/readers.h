/* The readers of C source that have a file of their own, beside that of their writer. */
#ifndef LCDKIT_TARGETS_READERS_H
#define LCDKIT_TARGETS_READERS_H

#include "emit/font_reading.h"
#include "emit/picture_reading.h"

extern const struct font_reader gfx_reader, u8g2_reader, glcd_reader, lvgl_font_reader;
extern const struct picture_reader lvgl_picture_reader;
/* For a library that lcdkit does not write. */
extern const struct font_reader ssd1306_reader;
/* Our own forms: with an index, for CGRAM, and as a character ROM. */
extern const struct font_reader indexed_reader, cgram_reader, rom_reader;

/* Equal cells of columns, with no header. Nothing marks such an array, so this can only guess. */
bool may_be_bare_font(const struct c_array *array, const struct font_options *options);
bool read_bare_font(struct font_reading *reading, lcdkit_error *err);

#endif
