/* The kinds of line in a screen file, and the options that each of them takes. */
#ifndef LCDKIT_SCREEN_LINE_OPTIONS_H
#define LCDKIT_SCREEN_LINE_OPTIONS_H

#include "screen/compiler.h"
#include "script/script.h"

extern const struct item_kind value_line, text_value_line, strings_line, screen_line;

/* The kind of item that has this name. Otherwise it is an error that names the likeliest word. */
const struct item_kind *item_kind_named(const char *word, lcdkit_error *err);
/* Whether the option holds for a whole file, as the panel does. */
bool is_file_option(const struct option *option);
bool kind_takes(const struct item_kind *kind, const struct option *option);
/* Fails for an option that neither the file nor any kind of line takes. */
bool check_default_option(const struct option *option, lcdkit_error *err);
/*
 * Makes the options of a line, with the defaults that it takes. --size is left out, and goes into
 * `box`, since it counts cells on a character display.
 */
bool line_options_make(struct script_reader *reader, const struct item_kind *kind,
                       const struct arguments *line, lcdkit_options **options, struct rect *box,
                       lcdkit_error *err);

#endif
