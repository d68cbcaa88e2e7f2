/* Every name that an output defines is recorded here, as it is written, so that none is defined
 * twice. */
#ifndef LCDKIT_EMIT_NAMES_H
#define LCDKIT_EMIT_NAMES_H

#include "core/buffer.h"

/* Starts zeroed. As in a buffer, a failed allocation is remembered until the check. */
struct names {
    struct defined_name *items;
    size_t count;
    bool failed;
};

#define ICON_ORIGIN "--icons"

/*
 * `origin` is what the user must rename to change the name: a file, "file:line", or ICON_ORIGIN. It
 * is not copied. It is NULL for a part that every output has, such as a count.
 */
void names_record(struct names *names, const char *name, const char *origin);
/* Records the words of fixed source text that could also be generated: those with an underscore. */
void names_reserve(struct names *names, const char *source);
/* Records one name that the output uses and does not define, such as a type of a library. */
void names_reserve_word(struct names *names, const char *word);
/* The name at `index`, or NULL if the output only uses that word. */
const char *names_defined_at(const struct names *names, size_t index);
/* Whether any name from the one at `first` on was recorded before it too. */
bool names_repeat_from(const struct names *names, size_t first);
/* Forgets all but the first `count`. */
void names_truncate(struct names *names, size_t count);
/* Fails at the first name that was recorded twice. The message names both origins. Further ones get
 * notes. */
bool names_check(struct names *names, const struct notes *notes, lcdkit_error *err);
void names_free(struct names *names);

#endif
