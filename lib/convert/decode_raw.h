/* A file of raw bytes, such as a dump of a controller's RAM, as if it were one array. */
#ifndef LCDKIT_CONVERT_DECODE_RAW_H
#define LCDKIT_CONVERT_DECODE_RAW_H

#include "c_source/c_source.h"
#include "options/options.h"

/* For a file in which no array was found: whether its name or its bytes show that it is no text. */
bool is_raw_file(const char *path, const struct buffer *file);
/* `source` must be empty. Fails, with the way out, for a picture file or if --size is missing. */
bool source_from_raw(const lcdkit_options *options, const char *path, const struct buffer *file,
                     struct c_source *source, lcdkit_error *err);

#endif
