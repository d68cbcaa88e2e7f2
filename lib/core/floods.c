#include "core/floods.h"

#include <string.h>

/* Enough to show the pattern, and few enough that several kinds fit on one screen. */
enum { MOST_SIMILAR_NOTES = 5 };

bool flood_admits(struct floods *floods, const char *kind)
{
    if (!floods)
        return true;
    for (size_t i = 0; i < floods->count; i++)
        if (strcmp(floods->items[i].kind, kind) == 0)
            return ++floods->items[i].count <= MOST_SIMILAR_NOTES;
    if (floods->count < MOST_FLOOD_KINDS)
        floods->items[floods->count++] = (struct flood){kind, 1};
    return true;
}

void floods_report(struct floods *floods, const struct notes *notes)
{
    for (size_t i = 0; i < floods->count; i++) {
        if (floods->items[i].count <= MOST_SIMILAR_NOTES)
            continue;
        const size_t more = floods->items[i].count - MOST_SIMILAR_NOTES;
        note(notes, "left out %zu more note%s about %s; --strict shows all", more, plural(more),
             floods->items[i].kind);
    }
    floods->count = 0;
}
