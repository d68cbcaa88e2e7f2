/* A hook-up as one page of SVG: the schematic, the connector, the parts and the warnings. */
#ifndef HOOKUP_DRAWING_H
#define HOOKUP_DRAWING_H

#include "hookup/hookup.h"

/* Fails if the hook-up has an obstacle, since nobody should build it then. */
bool hookup_draw(const struct hookup *hookup, struct buffer *out, lcdkit_error *err);

#endif
