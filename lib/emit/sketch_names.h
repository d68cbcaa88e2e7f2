/*
 * The names of a header are released, and so are those of Arduino and of the libraries. Where the
 * two clash, a sketch includes the header under other names.
 */
#ifndef LCDKIT_EMIT_SKETCH_NAMES_H
#define LCDKIT_EMIT_SKETCH_NAMES_H

#include "emit/sketch.h"

enum clash { CLASHES_NOT, CLASHES_IN_DATA, CLASHES_IN_MACROS };

/* `header` is the text whose names the job has recorded. */
enum clash sketch_find_clash(const struct sketch *sketch, const char *header);
/* A prefix with which none of those names begins. */
struct c_name sketch_choose_prefix(const struct names *names);
/* Appends the #include, with the lines that put `prefix` before each name of the header. */
void sketch_add_renamed(const struct sketch *sketch, const char *header, const char *prefix,
                        struct buffer *out);

#endif
