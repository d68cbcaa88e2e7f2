/* The changes that an editor makes to the text of a screen file. The file may have faults. */
#ifndef LCDKIT_SCREEN_EDIT_H
#define LCDKIT_SCREEN_EDIT_H

#include "core/buffer.h"

/*
 * Makes one change to `text`, which is UTF-8 with LF line ends. LINE is where a command begins, and
 * SCREEN is a 'screen' line, or 0 for the lines before the first one. `words` is one of these:
 *
 * - option LINE NAME VALUE...: gives the line this option, once for each value. A switch takes
 *   "yes" or "no". With no value, the line takes the default again.
 * - operands LINE WORD...: replaces the operands.
 * - add SCREEN WORD...: adds an item to the end of a screen. A 'value', 'strings' or 'screen' line
 *   goes where such lines usually stand.
 * - remove LINE: removes the command. A screen goes with its items.
 * - up LINE, down LINE: moves an item, a value or a screen past its neighbour.
 * - send LINE SCREEN: moves an item to the end of another screen.
 * - panel 0 NAME: names the panel of the file.
 *
 * Sets `line` to where the changed command now begins, or to 0. Comments and the other lines stay,
 * and each line keeps what it takes from 'defaults'. After a failure, the text is as it was.
 */
bool screen_edit(struct buffer *text, const char *const *words, size_t count, size_t *line,
                 lcdkit_error *err);

#endif
