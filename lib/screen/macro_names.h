/* The macros that the values of a screen file get in C. No two of them may have one name. */
#ifndef LCDKIT_SCREEN_MACRO_NAMES_H
#define LCDKIT_SCREEN_MACRO_NAMES_H

#include "screen/values.h"
#include "strings/faults.h"

/*
 * Adds a fault for each clash, so that a preview tells of it before the first header is made.
 * `path` is the place of a value that has no line.
 */
bool check_macro_names(const struct value_list *values, const char *path, struct faults *faults,
                       lcdkit_error *err);

#endif
