/* Dependency rules that both make and ninja read. */
#ifndef CONVERT_DEPFILE_H
#define CONVERT_DEPFILE_H

#include "core/buffer.h"

/* Fails for a name that would mean something else in a rule and cannot be escaped for both. */
bool depfile_write(const struct strings *outputs, const struct strings *inputs, struct buffer *out,
                   lcdkit_error *err);

#endif
