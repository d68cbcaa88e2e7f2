/* The text of an SVG drawing, made ready for librsvg. */
#ifndef LCDKIT_IMAGE_SVG_TEXT_H
#define LCDKIT_IMAGE_SVG_TEXT_H

#include "core/buffer.h"

/*
 * Appends text that librsvg draws alike on every machine. It fails if the drawing links to a
 * picture or is nested too deeply, and gives a note for each other kind of part that is left out.
 */
bool svg_prepare(const uint8_t *data, size_t size, const struct notes *notes, struct buffer *out,
                 lcdkit_error *err);

#endif
