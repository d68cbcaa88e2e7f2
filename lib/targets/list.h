/* The values of --for. For each NAME there is a file, targets/NAME.c, that defines NAME_target. */
#ifndef TARGETS_LIST_H
#define TARGETS_LIST_H

#include "emit/target.h"

#define LIBRARY_TARGETS(X) X(gfx) X(u8g2) X(glcd) X(liquidcrystal)

#define TARGET_CHOICE(name) "|" #name
#define TARGET_NAMES "none" LIBRARY_TARGETS(TARGET_CHOICE)

/* By its position in TARGET_NAMES. */
const struct target *target_at(int32_t index);

#endif
