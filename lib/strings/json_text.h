/* The placeholders in the texts of JSON files, which each framework writes in its own way. */
#ifndef LCDKIT_STRINGS_JSON_TEXT_H
#define LCDKIT_STRINGS_JSON_TEXT_H

#include "strings/json_tree.h"

/* Each appends `text` as a template (see placeholders.h), and stops past MAX_STRING_BYTES. */

/*
 * For {name}, {{name}}, %{name} and {name, number}. If `has_percent_form` is false, a percent sign
 * before a brace is text. Returns false at a plural or select of ICU, which no template can hold.
 */
bool template_from_braces(const char *text, bool has_percent_form, struct buffer *out);

/* For the $NAME$, $1 and $$ of browser extensions. `placeholders` defines the names, or is NULL. */
bool template_from_dollars(const char *text, const struct json_node *placeholders,
                           struct buffer *out, lcdkit_error *err);

#endif
