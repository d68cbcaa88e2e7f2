/* What the programs that run firmware under simavr share. */
#ifndef LCDKIT_TESTS_FIRMWARE_GLASS_H
#define LCDKIT_TESTS_FIRMWARE_GLASS_H

#include "sim/board.h"

/* Prints the cause, and returns false. */
bool complain(const char *cause);
/* Appends what the glass shows, as a PBM picture. */
bool add_glass(const struct board *board, struct buffer *pbm);

#endif
