/* Recognises the tags of languages, such as de, pt-BR and SR_CYRL, in any letter case. */
#ifndef LCDKIT_STRINGS_LANGUAGE_TAGS_H
#define LCDKIT_STRINGS_LANGUAGE_TAGS_H

#include "strings/string_file.h"

/* Whether it is a code of two letters that is not also a likely word, as No, Hi and id are. */
bool is_clear_language_code(struct span word);
/* Whether it is a code, which a script and a region may follow. */
bool is_language_tag(struct span word);
/* The same, without the bare codes that are also likely words. */
bool is_clear_language_tag(struct span word);

/*
 * The language of a file, or an empty span. The first of these counts: a name such as de.json, the
 * tag that the file has `declared`, a name such as app_de.arb, and a folder as in de/common.json.
 */
struct span language_of_file(const char *path, struct span declared);

#endif
