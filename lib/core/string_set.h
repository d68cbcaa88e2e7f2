/* A set of strings with quick look-up. */
#ifndef CORE_STRING_SET_H
#define CORE_STRING_SET_H

#include "core/error.h"

/* Starts zeroed. */
struct string_set {
    char **slots;
    size_t capacity, count;
};

bool string_set_has(const struct string_set *set, const char *text);
/* Copies `text`, unless it is there already. */
bool string_set_add(struct string_set *set, const char *text, lcdkit_error *err);
void string_set_free(struct string_set *set);

#endif
