/* The values of a screen, as numbers that can be drawn. */
#ifndef LCDKIT_FIRMWARE_SCREEN_VALUES_H
#define LCDKIT_FIRMWARE_SCREEN_VALUES_H

#include "firmware/types.h"

/* In place of a number of milliseconds. */
#define LCDKIT_NEVER ((uint32_t)0xFFFFFFFF)

/* Scales a value from `low` to `high` to the numbers from 0 to `most`. Any other value gives -1. */
LCDKIT_FUNCTION int16_t lcdkit_scale(int32_t value, int32_t low, int32_t high, int16_t most);

#endif
