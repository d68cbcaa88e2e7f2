/* A name in C for a string that its file knows only by a sentence, as a .po file does. */
#ifndef LCDKIT_STRINGS_SENTENCE_NAME_H
#define LCDKIT_STRINGS_SENTENCE_NAME_H

#include "core/buffer.h"

/* A header adds these to its own name. Released names depend on the list, so it cannot change. */
#define HEADER_WORDS "count|table|font|code|slots|print|glyphs"
enum { NAME_CHECKSUM_MASK = 0xFFFFFF };

/*
 * Appends the words of the sentence. Unless they give back the sentence exactly, a checksum of it
 * and of `context` follows, so that the name is unique and yet depends on no other entry.
 * `needs_checksum` adds it in any case.
 */
void add_sentence_name(struct buffer *name, const char *sentence, const char *context,
                       bool needs_checksum);

#endif
