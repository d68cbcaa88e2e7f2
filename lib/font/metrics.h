/* The room that rendered glyphs take: line height, cells and spacing. */
#ifndef FONT_METRICS_H
#define FONT_METRICS_H

#include "font/face.h"

/* The rows that the options allow, or 0 for any number. */
int32_t metrics_room(const struct font_options *options);
/* Whether all ink fits in the height and cell that the options ask for. */
bool metrics_fit(const struct font *font, const struct font_options *options);
/* Sets the font's metrics and spaces its glyphs. Fails, naming them, if any would be clipped. */
bool metrics_apply(struct font *font, const struct face *face, const struct font_options *options,
                   lcdkit_error *err);

#endif
