/* The classes of the Arduino library U8g2, which holds both u8g2 and u8x8. */
#ifndef LCDKIT_TARGETS_U8G2_SKETCH_H
#define LCDKIT_TARGETS_U8G2_SKETCH_H

#include "emit/sketch.h"

/* As `add_start` and `choose_recipe` of struct target. */
bool u8g2_add_start(struct sketch *sketch, lcdkit_error *err);
bool u8x8_add_start(struct sketch *sketch, lcdkit_error *err);
struct recipe u8g2_choose_recipe(const struct artwork *art);

#endif
