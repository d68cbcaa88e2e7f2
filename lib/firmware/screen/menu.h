/* Menus. */
#ifndef LCDKIT_FIRMWARE_SCREEN_MENU_H
#define LCDKIT_FIRMWARE_SCREEN_MENU_H

#include "firmware/screen/lines.h"

/* The first choice in view. The chosen one stays in the middle, unless it is near an end. */
LCDKIT_FUNCTION uint8_t lcdkit_menu_top(uint8_t count, uint8_t chosen, int16_t rows);
/*
 * Draws a label in each row of the canvas's place, one dot or one cell from its left. The chosen
 * row is inverted; or on a character display, it begins with the byte `marker`, which is in flash.
 */
LCDKIT_FUNCTION void lcdkit_draw_menu(lcd_canvas *canvas, const lcdkit_style *style,
                                      const char *const *labels, uint8_t count, uint8_t chosen,
                                      uint8_t how, const uint8_t *marker);

#endif
