/* Puts a picture where its placement says. */
#ifndef DOTS_PASTE_H
#define DOTS_PASTE_H

#include "dots/scale.h"

/* Replaces a grey picture with the whole result. Each pixel becomes `scale` dots a side. */
bool paste_on_margins(struct raster *picture, struct placement placement, int32_t scale,
                      uint8_t margin, lcdkit_error *err);

#endif
