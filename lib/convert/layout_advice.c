#include "convert/layout_advice.h"

#include <stdio.h>

/* Among many right icons, a few look scrambled by chance. So one in this many must. */
enum { SCRAMBLED_ONE_IN = 4 };
/* Fewer bytes are no picture of which one could say that it is scrambled. */
enum { FEWEST_BYTES = 8 };

/* --from takes a layout to be upright, and to have no bytes before the dots. */
static bool rank_array(const struct c_array *array, const struct tag *tag,
                       struct layout_ranking *ranking, lcdkit_error *err)
{
    ranking->count = 0;
    const struct packed_dots dots = {array->bytes.data, array->bytes.size, tag->width,
                                     tag->has_found_height ? 0 : tag->height};
    return tag->skip || tag->quarter_turns || rank_layouts(dots, ranking, err);
}

/* The ranking knows nothing of the keys of a panel. */
static bool is_plain(struct packing packing)
{
    return packing.hp % 8 == 0 && !packing.stride && packing.cell_height <= 8;
}

/* The likeliest layout that gives other dots than `known`, or NULL. */
static const struct ranked_layout *best_other(const struct layout_ranking *ranking,
                                              const struct ranked_layout *known)
{
    for (size_t i = 0; i < ranking->count; i++)
        if (ranking->items[i].checksum != known->checksum)
            return &ranking->items[i];
    return NULL;
}

bool layout_advice_add(struct layout_advice *advice, const struct c_array *array,
                       const struct tag *tag, lcdkit_error *err)
{
    struct layout_ranking ranking = {0};
    advice->has_default |= tag->has_default_layout;
    if (is_plain(tag->packing) && !rank_array(array, tag, &ranking, err))
        return false;
    const struct ranked_layout *best = ranking.items,
                               *taken = ranking_find(&ranking, tag->packing.layout);
    if (!taken)
        return true;
    advice->judged++;
    /* As rows, a custom character is as smooth, but mirrored. */
    const bool is_character = taken->layout == LAYOUT_CGRAM && !is_clearly_smoother(best, taken);
    advice->votes[is_character ? LAYOUT_CGRAM : best->layout] += array->bytes.size;
    const struct ranked_layout *other = best_other(&ranking, taken);
    if (tag->has_default_layout && other && !advice->runner_up)
        advice->runner_up = layout_name(other->layout);
    struct scrambled *scrambled = &advice->scrambled[best->layout];
    const bool is_doubted =
        advice->has_from ? is_far_smoother(best, taken) : is_clearly_smoother(best, taken);
    if (array->bytes.size >= FEWEST_BYTES && is_doubted && scrambled->count++ == 0) {
        const struct ranked_layout *second = best_other(&ranking, best);
        snprintf(scrambled->first_name, sizeof scrambled->first_name, "%s", array->name);
        scrambled->taken = taken->layout;
        scrambled->twin = second && !is_clearly_smoother(best, second) && is_smoother(second, taken)
                              ? layout_name(second->layout)
                              : NULL;
    }
    return true;
}

const char *layout_advice_best(const struct layout_advice *advice)
{
    size_t best = 0;
    for (size_t i = 0; i < LAYOUT_COUNT; i++)
        if (advice->votes[i] > advice->votes[best])
            best = i;
    if (advice->stated)
        return advice->stated;
    return advice->votes[best] ? layout_name((enum layout)best) : NULL;
}

static void note_scrambled(const struct scrambled *scrambled, enum layout smoothest,
                           const struct notes *notes)
{
    char others[48] = "is", twin[96] = "";
    if (scrambled->count > 1)
        snprintf(others, sizeof others, "and %zu more array%s are", scrambled->count - 1,
                 plural(scrambled->count - 1));
    if (scrambled->twin)
        snprintf(twin, sizeof twin, ", and if that is wrong too, try --from %s", scrambled->twin);
    note(notes, "%s %s read in the layout %s; if %s scrambled, try --from %s%s",
         scrambled->first_name, others, layout_name(scrambled->taken),
         scrambled->count > 1 ? "these pictures look" : "this picture looks",
         layout_name(smoothest), twin);
}

void layout_advice_note(const struct layout_advice *advice, const struct notes *notes)
{
    size_t total = 0, most = 0;
    for (size_t i = 0; i < LAYOUT_COUNT; i++) {
        total += advice->scrambled[i].count;
        if (advice->scrambled[i].count > advice->scrambled[most].count)
            most = i;
    }
    if (total && total * SCRAMBLED_ONE_IN >= advice->judged)
        note_scrambled(&advice->scrambled[most], (enum layout)most, notes);
    else if (advice->runner_up)
        note(notes,
             "the file gives a size but no layout, so rows-msb is taken; if the picture is wrong, "
             "try --from %s",
             advice->runner_up);
    else if (advice->has_default)
        note(notes, "the file gives a size but no layout, so rows-msb is taken");
}

const char *likeliest_layout(const struct c_array *array, const struct tag *tag)
{
    struct layout_ranking ranking;
    lcdkit_error ignored;
    const bool ok = rank_array(array, tag, &ranking, &ignored);
    return ok && ranking.count ? layout_name(ranking.items->layout) : NULL;
}
