/* What the lines 'value' and 'strings' declare. */
#ifndef LCDKIT_SCREEN_DECLARATIONS_H
#define LCDKIT_SCREEN_DECLARATIONS_H

#include "screen/screen_file.h"

/* Adds a value, if its name can be a member of a struct in C and is free. NULL on failure. */
struct screen_value *declare_value(struct value_list *values, const char *name, lcdkit_error *err);
/* Gives a text value its characters and its size, from its options. */
bool declare_characters(struct screen_value *value, struct strings *inputs, lcdkit_error *err);
/* Reads the files of strings, and makes their languages the choices of the value 'language'. */
bool declare_strings(struct screen_file *file, const lcdkit_options *options,
                     const struct strings *paths, lcdkit_error *err);
/* Gives a file that names no screen, or no language, one of them. */
bool declare_implicit(struct value_list *values, lcdkit_error *err);

#endif
