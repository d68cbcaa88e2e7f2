/* Libraries draw one glyph for each code, and shape nothing. So for a script such as Devanagari,
 * each shaped cluster of characters becomes a glyph of the strings' font. */
#ifndef LCDKIT_STRINGS_PHRASE_CLUSTERS_H
#define LCDKIT_STRINGS_PHRASE_CLUSTERS_H

#include "strings/phrase.h"

/* In a phrase's `clusters`: 0 for a plain character, the code of a cluster, or this for the rest of
 * one. */
enum { ABSORBED = FIRST_CLUSTER_CODE };

/* A shapes_fn for a typeface. Arabic is left to its presentation forms where the font has them. */
bool is_drawn_in_clusters(const void *typeface, uint32_t code);
bool phrase_has_clusters(const struct phrase_job *job, const struct phrase *phrase);
/* Fills the phrase's `clusters`, and adds those that are new to the glyphs of `found`. */
bool phrase_find_clusters(struct phrase_job *job, struct phrase *phrase, struct font *found,
                          lcdkit_error *err);

#endif
