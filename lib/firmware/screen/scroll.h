/* Text that scrolls if it does not fit: sideways if it is too wide, and otherwise upwards. */
#ifndef LCDKIT_FIRMWARE_SCREEN_SCROLL_H
#define LCDKIT_FIRMWARE_SCREEN_SCROLL_H

#include "firmware/screen/measure.h"
#include "firmware/screen/values.h"

/*
 * Draws the text as it stands at this time, if there is a canvas. Returns the milliseconds until it
 * moves, or LCDKIT_NEVER if it fits.
 */
LCDKIT_FUNCTION uint32_t lcdkit_scroll_text(lcd_canvas *canvas, const lcdkit_style *style,
                                            const char *text, uint8_t how, uint32_t time_ms);

#endif
