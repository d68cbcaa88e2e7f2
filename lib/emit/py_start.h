/* The first lines of a main.py: they import the generated module, and start the panel. */
#ifndef LCDKIT_EMIT_PY_START_H
#define LCDKIT_EMIT_PY_START_H

#include "emit/artwork.h"

/* Imports the module as `alias`, so that none of its names can hide another. */
void py_add_import(const struct emit_job *job, const char *alias, struct buffer *call);
/* Defines `display`, a FrameBuffer with show(). With no panel, it is the commonest OLED. */
void py_start_dots(const struct panel *panel, struct buffer *call);
/* Defines `lcd`, an LcdApi of python_lcd. With no such panel, it has 16x2 characters. */
void py_start_cells(const struct panel *panel, struct buffer *call);

#endif
