/* librsvg draws by recursion, so a long chain of references would overflow its stack. */
#ifndef LCDKIT_IMAGE_SVG_DEPTH_H
#define LCDKIT_IMAGE_SVG_DEPTH_H

#include "core/error.h"

/* Fails if elements and what they refer to are nested deeper than the limit. */
bool svg_check_depth(const char *text, lcdkit_error *err);

#endif
