/* Draws a string of a generated header that has several rows, or glyphs that are loaded at run
 * time. */
#ifndef LCDKIT_CONVERT_DECODE_STRING_H
#define LCDKIT_CONVERT_DECODE_STRING_H

#include "c_source/tag.h"
#include "cells/frame.h"

/* The arrays before a string that it depends on. Each may be NULL. */
struct string_context {
    const struct c_array *cgram, *glyphs, *numbers;
};

bool decode_string(const struct c_array *array, const struct tag *tag,
                   struct string_context context, struct sequence *sequence, lcdkit_error *err);

#endif
