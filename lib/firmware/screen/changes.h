/* What differs between two screens of a character display. Without a screen before, all does. */
#ifndef LCDKIT_FIRMWARE_SCREEN_CHANGES_H
#define LCDKIT_FIRMWARE_SCREEN_CHANGES_H

#include "firmware/types.h"

/* Whether the slot of `size` bytes at `offset` must be loaded. A blank slot is not in use. */
LCDKIT_FUNCTION bool lcdkit_slot_differs(const uint8_t *now, const uint8_t *before, uint8_t offset,
                                         uint8_t size);
/* The number of bytes from `offset` on that all differ, up to `end`. */
LCDKIT_FUNCTION uint16_t lcdkit_count_changes(const uint8_t *now, const uint8_t *before,
                                              uint16_t offset, uint16_t end);

#endif
