/* Files of strings, one for each language, to a string table. */
#ifndef CONVERT_READ_STRINGS_H
#define CONVERT_READ_STRINGS_H

#include "convert/asset.h"

/* Gives the asset its string table, its labels, and an empty sequence for each phrase. */
bool read_strings(lcdkit_asset *asset, const char *const *paths, size_t count, lcdkit_error *err);

#endif
