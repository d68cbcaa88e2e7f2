/* Changes the words of one command of a script. All other bytes of the text stay as they are. */
#ifndef LCDKIT_SCRIPT_REWRITE_H
#define LCDKIT_SCRIPT_REWRITE_H

#include "script/source.h"

/* Appends an option with its value, which for a switch is "yes" or "no". */
void option_write(struct buffer *out, const struct option *option, const char *value);
/* Replaces a part of the text. Spans of the text are not valid afterwards. */
bool rewrite_span(struct buffer *text, struct text_span span, const struct buffer *replacement,
                  lcdkit_error *err);
/*
 * Makes the command that begins in `line` have this option once for each value; or with no option,
 * have these operands. A word that is replaced keeps its place and its kind of quotes.
 */
bool rewrite_arguments(struct buffer *text, size_t line, const struct option *option,
                       const char *const *values, size_t count, lcdkit_error *err);

#endif
