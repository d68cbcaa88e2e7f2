/* Decodes the arrays that have no "lcdkit:" comment, and reports those that it leaves out. */
#ifndef LCDKIT_CONVERT_DECODE_FOREIGN_H
#define LCDKIT_CONVERT_DECODE_FOREIGN_H

#include "c_source/c_source.h"
#include "convert/asset.h"

/* Adds each wanted array whose size the options or the file give. Fails if there is none. */
bool decode_foreign_arrays(lcdkit_asset *asset, const struct c_source *source, lcdkit_error *err);
/*
 * For a file that describes its pictures: names the arrays of bytes that have no comment. `is_used`
 * marks the arrays that a struct has described, or is NULL.
 */
void note_untagged_arrays(const lcdkit_asset *asset, const struct c_source *source,
                          const bool *is_used);
/* False, with a message that asks for --size. */
bool fail_without_size(lcdkit_error *err);

#endif
