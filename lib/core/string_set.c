#include "core/string_set.h"

#include <stdlib.h>
#include <string.h>

/* The slot that holds `text`, or the empty one where it belongs. */
static char **slot_for(const struct string_set *set, const char *text)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (const char *c = text; *c; c++)
        hash = (hash ^ (uint8_t)*c) * 16777619U;
    size_t at = hash % set->capacity;
    while (set->slots[at] && strcmp(set->slots[at], text) != 0)
        at = (at + 1) % set->capacity;
    return &set->slots[at];
}

bool string_set_has(const struct string_set *set, const char *text)
{
    return set->count > 0 && *slot_for(set, text);
}

static bool grow(struct string_set *set, lcdkit_error *err)
{
    struct string_set grown = {.capacity = set->capacity * 2 + 15, .count = set->count};
    grown.slots = allocate(grown.capacity, sizeof *grown.slots, err);
    if (!grown.slots)
        return false;
    for (size_t i = 0; i < set->capacity; i++)
        if (set->slots[i])
            *slot_for(&grown, set->slots[i]) = set->slots[i];
    free(set->slots);
    *set = grown;
    return true;
}

bool string_set_add(struct string_set *set, const char *text, lcdkit_error *err)
{
    if (set->count * 2 >= set->capacity && !grow(set, err))
        return false;
    char **slot = slot_for(set, text);
    if (!*slot) {
        *slot = copy_string(text, err);
        set->count += *slot != NULL;
    }
    return *slot != NULL;
}

void string_set_free(struct string_set *set)
{
    for (size_t i = 0; i < set->capacity; i++)
        free(set->slots[i]);
    free(set->slots);
    *set = (struct string_set){0};
}
