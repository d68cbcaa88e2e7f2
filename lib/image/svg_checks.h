/* The checks that svg_text.c makes before librsvg gets a drawing, a file each. */
#ifndef LCDKIT_IMAGE_SVG_CHECKS_H
#define LCDKIT_IMAGE_SVG_CHECKS_H

#include "core/buffer.h"
#include "core/error.h"
#include "image/xml_tags.h"

/* Fails if elements and what they refer to are nested deeper than the limit. */
bool svg_check_depth(const char *text, lcdkit_error *err);

/* Checks the picture in a data: address, and appends an address from which librsvg draws it. */
bool svg_add_embedded(struct slice address, struct buffer *out, lcdkit_error *err);

#endif
