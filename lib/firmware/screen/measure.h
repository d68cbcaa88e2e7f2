/* The size of a text item, for aligning it vertically and for scrolling it. */
#ifndef LCDKIT_FIRMWARE_SCREEN_MEASURE_H
#define LCDKIT_FIRMWARE_SCREEN_MEASURE_H

#include "firmware/screen/lines.h"

/* Gives the width and the height that the writer's text needs. */
LCDKIT_FUNCTION void lcdkit_measure(lcdkit_writer *writer, int16_t *width, int16_t *height);
/* Moves the place of the canvas down, as the style's `valign` asks. */
LCDKIT_FUNCTION void lcdkit_align_down(lcd_canvas *canvas, const lcdkit_style *style,
                                       const char *text, uint8_t how);

#endif
