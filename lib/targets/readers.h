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

/*
 * Equal cells with no index. Nothing marks such an array, so its glyphs or the options must show
 * what it is. `dots_left` is as for bare_guess().
 */
bool may_be_bare_font(const struct c_array *array, const struct face_request *request,
                      size_t *dots_left);
/* Fills `err` with the reason why that is false, and with the options that could help. */
void explain_bare_array(const struct c_array *array, const struct face_request *request,
                        lcdkit_error *err);
bool read_bare_font(struct font_reading *reading, lcdkit_error *err);

#endif
