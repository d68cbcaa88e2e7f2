/* Pictures in C source that a library's own reader takes, since structs describe them. */
#ifndef LCDKIT_CONVERT_DECODE_LIBRARY_H
#define LCDKIT_CONVERT_DECODE_LIBRARY_H

#include "c_source/c_source.h"
#include "convert/asset.h"

/* Whether the options choose such a picture, or --from names a library that has a reader. */
bool wants_library_pictures(const lcdkit_options *options, const struct c_source *source);
/* Adds each that can be read, and notes the others. Fails if none can be read. */
bool decode_library_pictures(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err);

#endif
