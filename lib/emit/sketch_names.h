/*
 * The names of a header are released, and so are those of Arduino and of the libraries. Where the
 * two clash, a sketch includes the header under other names.
 */
#ifndef LCDKIT_EMIT_SKETCH_NAMES_H
#define LCDKIT_EMIT_SKETCH_NAMES_H

#include "emit/formats.h"

/* The names that the libraries of a sketch have, beside those of Arduino itself. */
struct taken_names {
    bool has_firmware_library;
    const char *words; /* those of another library that a header could define too; or NULL */
};

struct written_header {
    const char *file_name, *text;
    const struct names *names; /* that were recorded while it was written */
};

enum clash { CLASHES_NOT, CLASHES_IN_DATA, CLASHES_IN_MACROS };

enum clash sketch_find_clash(struct taken_names taken, struct written_header header);
/* A prefix with which no name of the header begins. */
struct c_name sketch_choose_prefix(const struct names *names);
/* Appends the #include, with the lines that put `prefix` before each name of the header. */
void sketch_add_renamed(struct taken_names taken, struct written_header header, const char *prefix,
                        struct buffer *out);

#endif
