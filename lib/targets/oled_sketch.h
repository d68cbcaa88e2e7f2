/* The few lines of Wire code with which a sketch drives an SSD1306 or an SH1106 with no library. */
#ifndef LCDKIT_TARGETS_OLED_SKETCH_H
#define LCDKIT_TARGETS_OLED_SKETCH_H

#include "emit/sketch.h"

/* Starts the panel, and defines @sendPage(), @pages and @columns for the recipe. */
void oled_add_start(struct sketch *sketch);
/* Whether the sketch sends the result as it is, and so needs no firmware library. */
bool oled_needs_no_drawing(const struct artwork *art);
/* `drawing` has the calls of the firmware library, which then draw one page at a time. */
struct recipe oled_recipe(const struct artwork *art, struct recipe drawing);

#endif
