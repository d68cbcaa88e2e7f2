/* Reads the lines of a screen file. The items are converted afterwards, when the panel is known. */
#ifndef LCDKIT_SCREEN_PARSE_H
#define LCDKIT_SCREEN_PARSE_H

#include "screen/compiler.h"

/*
 * Gives the file its options, values, strings and items. `given` are the caller's options. The
 * fault of a line is added to `faults`, and the reading goes on.
 */
bool screen_file_parse(struct screen_file *file, const lcdkit_options *given, struct faults *faults,
                       lcdkit_error *err);

#endif
