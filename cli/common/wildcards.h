/* What a shell does with * and ?, for Windows, where none does. */
#ifndef CLI_COMMON_WILDCARDS_H
#define CLI_COMMON_WILDCARDS_H

#include "core/buffer.h"

/* Adds the files that match the last part of `pattern`, in byte order; or if none does, itself. */
bool add_matches(struct strings *paths, const char *pattern, lcdkit_error *err);

#endif
