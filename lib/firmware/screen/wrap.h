/* Wraps a text that is known only at run time. */
#ifndef LCDKIT_FIRMWARE_SCREEN_WRAP_H
#define LCDKIT_FIRMWARE_SCREEN_WRAP_H

#include "firmware/screen/spell.h"

/*
 * Breaks the lines at spaces, and inside a word that is wider than the box. If that gives more than
 * `most_lines` lines, it fills each line to its end instead. It adds at most `most_lines` bytes.
 */
LCDKIT_FUNCTION void lcdkit_wrap(char *text, const lcdkit_style *style, uint16_t most_lines);

#endif
