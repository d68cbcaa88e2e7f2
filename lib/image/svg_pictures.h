/* Pictures that are embedded in an SVG drawing. librsvg leaves out what it cannot read. */
#ifndef LCDKIT_IMAGE_SVG_PICTURES_H
#define LCDKIT_IMAGE_SVG_PICTURES_H

#include "core/buffer.h"
#include "image/xml_tags.h"

/* Checks the picture in a data: address, and appends an address from which librsvg draws it. */
bool svg_add_embedded(struct slice address, struct buffer *out, lcdkit_error *err);

#endif
