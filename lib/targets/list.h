/* The values of --for. For each NAME, a file of this folder defines NAME_target. */
#ifndef TARGETS_LIST_H
#define TARGETS_LIST_H

#include "emit/target.h"

#define GRAPHICS_TARGETS(X) X(gfx) X(u8g2) X(glcd) X(u8x8) X(thingpulse) X(lvgl)
#define CELL_TARGETS(X) X(liquidcrystal)
#define LIBRARY_TARGETS(X) GRAPHICS_TARGETS(X) CELL_TARGETS(X) X(lcdkit)

#define TARGET_AFTER_SPACE(name) " " #name
#define TARGET_CHOICE(name) "|" #name
#define TARGET_NAMES "none" LIBRARY_TARGETS(TARGET_CHOICE)

#define TARGET_ENUMERATOR(name) TARGET_##name,
enum { TARGET_none, LIBRARY_TARGETS(TARGET_ENUMERATOR) TARGET_COUNT };

/* By its position in TARGET_NAMES. */
const struct target *target_at(int32_t index);

#endif
