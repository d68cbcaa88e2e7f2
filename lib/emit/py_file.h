/* The parts of a MicroPython module. It imports nothing, and when frozen its bytes stay in flash.
 */
#ifndef LCDKIT_EMIT_PY_FILE_H
#define LCDKIT_EMIT_PY_FILE_H

#include "emit/c_file.h"

/* The names of one picture or string, or of the module as a whole. */
struct scope {
    struct emit_job *job;
    const char *name, *origin;
};

/* The opening comment. `advice` is whole lines of comment, or empty. */
void py_begin(struct emit_job *job, const char *advice);
/* Writes "name_suffix = ". */
void py_assign(struct scope scope, const char *suffix, bool in_capitals);
void py_constant(struct scope scope, const char *suffix, size_t value, const char *comment);
/* Lines of bytes literals. `end` closes the last of them. */
void py_bytes(struct buffer *out, const uint8_t *bytes, size_t size, const char *end);
/* name_suffix as bytes, or as a tuple of `parts` equal ones if that is more than 1. */
void py_array(struct scope scope, const char *suffix, const uint8_t *bytes, size_t size,
              size_t parts);
/* The COUNT of an index table, and a constant for each label. */
void py_indexes(struct emit_job *job);

/* With several languages: a constant for each, and a table of their tables. */
void py_languages(struct emit_job *job);
/* Appends a tuple that holds LANGUAGE_member of each language. */
void py_per_language(const struct emit_job *job, const char *member, struct buffer *out);

#endif
