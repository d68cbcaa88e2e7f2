/* Sends a screen to a character display. It needs the firmware library of the panel. */
#ifndef LCDKIT_FIRMWARE_SHOW_CELLS_H
#define LCDKIT_FIRMWARE_SHOW_CELLS_H

#include "firmware/panel/driver.h"
#include "firmware/screen/changes.h"

/* Sends what differs between two screens. Without `before`, it sends all. */
LCDKIT_FUNCTION void lcdkit_show_cells(const uint8_t *now, const uint8_t *before);

#endif
