/* Turns one array, whose size and layout are known, into frames. */
#ifndef LCDKIT_CONVERT_DECODE_ARRAY_H
#define LCDKIT_CONVERT_DECODE_ARRAY_H

#include "c_source/tag.h"
#include "convert/asset.h"

/* Whether --array chooses it. --array logo also takes logo_cgram, logo_chip1 and the like. */
bool array_is_wanted(const lcdkit_options *options, const struct c_array *array);
/* A new sequence, or for a second chip the one that the first has begun. NULL on failure. */
struct sequence *sequence_for_array(lcdkit_asset *asset, const struct c_array *array,
                                    const struct tag *tag, lcdkit_error *err);
/* Adds its frames to the asset. `cgram` has the glyphs for an array of codes, or is NULL. */
bool decode_array(lcdkit_asset *asset, const struct c_array *array, const struct tag *tag,
                  const struct c_array *cgram, lcdkit_error *err);

#endif
