/* The whole main.py that draws a result. Each function adds it to the opening comment. */
#ifndef LCDKIT_EMIT_PY_RECIPES_H
#define LCDKIT_EMIT_PY_RECIPES_H

#include "emit/artwork.h"

/* For a display that is a FrameBuffer. */
void py_describe_bitmap(struct emit_job *job);
void py_describe_font(struct emit_job *job, bool uses_writer);

/* For an HD44780 behind the LcdApi class of python_lcd. */
void py_describe_screen(struct emit_job *job);
void py_describe_cell_font(struct emit_job *job);
void py_describe_big_digits(struct emit_job *job);
/* `cgram` is the name of the glyphs that the first string needs, without --cgram runtime. */
void py_describe_string(struct emit_job *job, const char *cgram);

#endif
