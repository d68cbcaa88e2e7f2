/* The calls of the firmware library that draw what is written in lcdkit's own forms. */
#ifndef LCDKIT_TARGETS_PLAIN_RECIPE_H
#define LCDKIT_TARGETS_PLAIN_RECIPE_H

#include "emit/target.h"

/* As `choose_recipe` of struct target. It is empty for what the library cannot draw. */
struct recipe plain_recipe(const struct artwork *art);
/* As `add_start` of struct target. */
bool plain_add_start(struct sketch *sketch, lcdkit_error *err);

#endif
