/* Reversing dots, for a panel that is turned. */
#ifndef LCDKIT_FIRMWARE_REVERSE_H
#define LCDKIT_FIRMWARE_REVERSE_H

#include "firmware/types.h"

/* The lowest `dots` bits of the byte, in the opposite order. */
LCDKIT_FUNCTION uint8_t lcdkit_reverse_dots(uint8_t byte, uint8_t dots);

#endif
