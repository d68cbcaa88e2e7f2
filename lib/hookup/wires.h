/* The wires of a hook-up's drawing. */
#ifndef HOOKUP_WIRES_H
#define HOOKUP_WIRES_H

#include "hookup/symbols.h"

/*
 * A net is one horizontal wire on each of its rows, and one vertical wire that joins those. A rail
 * is a symbol with its name at each pin. The builders choose rows on which no wires cross.
 */
void draw_wires(const struct schematic *schematic);

#endif
