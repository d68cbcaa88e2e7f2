/* The whole program that shows an asset, for a user who copies it from the page. */
#ifndef LCDKIT_CONVERT_PROGRAM_H
#define LCDKIT_CONVERT_PROGRAM_H

#include "convert/asset.h"

/*
 * Appends the program for the source file `path`, which may be NULL, and which has this format. For
 * Python it is a main.py. For C it is the sketch, or one function where no sketch can be right.
 * It gives no notes, since writing the source file gives them.
 */
bool asset_add_program(const lcdkit_asset *asset, const char *path, enum format format,
                       struct buffer *out, lcdkit_error *err);

#endif
