/* Splits a script into commands and words, with the quoting of a shell and none of its expansion.
 */
#ifndef LCDKIT_SCRIPT_WORDS_H
#define LCDKIT_SCRIPT_WORDS_H

#include "core/buffer.h"

/* Start with `at` on UTF-8 text with LF line ends, and `line` at 1. */
struct word_reader {
    const char *at;
    size_t line;
    size_t command_line; /* where the command last read began */
};

/* A part of the text. That of a word includes its quotes. */
struct text_span {
    const char *start, *end;
};

/* Appends the words of the next command; none at the end of the text. */
bool words_read(struct word_reader *reader, struct strings *words, lcdkit_error *err);
/* The same, for an empty list. `spans` gets one span for each word; release it with free(). */
bool words_read_spans(struct word_reader *reader, struct strings *words, struct text_span **spans,
                      lcdkit_error *err);
/* Appends a word so that it is read back as it is. It gets `quote`, if that is ' or " and can hold
 * it. */
void word_write(struct buffer *out, const char *word, char quote);
/* After words_read() has failed, goes to the end of that command. `before` is how it began. */
void words_skip_fault(struct word_reader *reader, struct word_reader before);

#endif
