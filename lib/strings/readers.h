/* The kinds of file that hold strings. lcdkit-strings(5) describes them. */
#ifndef LCDKIT_STRINGS_READERS_H
#define LCDKIT_STRINGS_READERS_H

#include "strings/string_file.h"

/*
 * Adds the languages of a file, whose kind is told by its name and its content. `encoding` is for a
 * file that declares none, and may be NULL. False if it cannot be read at all; the faults of single
 * lines are only recorded.
 */
bool catalogue_read(struct catalogue *catalogue, const char *label, const struct buffer *bytes,
                    const char *encoding, lcdkit_error *err);

#endif
