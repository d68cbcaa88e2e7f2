#include "strings/cgram_sets.h"

#include <stdlib.h>

/* The glyphs that one section needs, with the most important glyph first. */
struct wants {
    struct claim *claims;
    size_t count;
};

struct chooser {
    const struct repertoire *repertoire;
    struct wants *wants; /* for each section, 0 included */
    size_t sections;
    int32_t slots;
};

static cell_pattern pattern_of(const struct chooser *chooser, const struct claim *claim)
{
    return repertoire_pattern(chooser->repertoire, claim->character);
}

bool cgram_set_find(const struct cell_screen *set, int32_t slots, cell_pattern pattern,
                    uint8_t *code)
{
    for (int32_t slot = 0; slot < min32(slots, set->glyph_count); slot++) {
        *code = cgram_code_of(slot, set->cell_height);
        if (pattern_of_slot(set, slot) == pattern)
            return true;
    }
    return false;
}

/* False if the glyph is not in the set, and there is no room for it. */
static bool admit(const struct chooser *chooser, struct cell_screen *set, cell_pattern pattern)
{
    uint8_t code;
    const bool has_place =
        set->glyph_count < chooser->slots || cgram_set_find(set, chooser->slots, pattern, &code);
    if (has_place)
        cells_add_glyph(set, pattern);
    return has_place;
}

/* Fills the free slots for one section, and returns the harm of what is left without. */
static int64_t fill(const struct chooser *chooser, const struct wants *wants,
                    struct cell_screen *set)
{
    int64_t harm = 0;
    for (const struct claim *claim = wants->claims; claim < wants->claims + wants->count; claim++)
        harm += claim->harm && !admit(chooser, set, pattern_of(chooser, claim)) ? claim->harm : 0;
    return harm;
}

static int64_t harm_with(const struct chooser *chooser, const struct cell_screen *common)
{
    const struct wants *wants = chooser->wants;
    int64_t harm = 0;
    uint8_t code;
    for (const struct claim *claim = wants->claims; claim < wants->claims + wants->count; claim++)
        harm += cgram_set_find(common, chooser->slots, pattern_of(chooser, claim), &code)
                    ? 0
                    : claim->harm;
    for (size_t section = 1; section < chooser->sections; section++) {
        struct cell_screen set = *common;
        harm += fill(chooser, &wants[section], &set);
    }
    return harm;
}

/* A common glyph costs every section a slot, so each is taken only while that does less harm. */
static struct cell_screen choose_common(const struct chooser *chooser)
{
    enum { MOST_TRIED = 64 };
    const struct wants *wants = chooser->wants;
    struct cell_screen best = chooser->repertoire->shape;
    int64_t least = harm_with(chooser, &best);
    for (int32_t round = 0; round < chooser->slots && best.glyph_count == round; round++) {
        const struct cell_screen base = best;
        for (size_t i = 0; i < min_size(wants->count, MOST_TRIED); i++) {
            struct cell_screen trial = base;
            cells_add_glyph(&trial, pattern_of(chooser, &wants->claims[i]));
            const int64_t harm = harm_with(chooser, &trial);
            if (harm < least) {
                least = harm;
                best = trial;
            }
        }
    }
    return best;
}

/* The first set that has room for all these glyphs takes them, or else they are a new one. */
static size_t place_set(const struct chooser *chooser, struct language *language,
                        const struct cell_screen *own)
{
    for (size_t i = 0; i < language->set_count; i++) {
        struct cell_screen joined = language->sets[i];
        int32_t slot = 0;
        while (slot < own->glyph_count && admit(chooser, &joined, pattern_of_slot(own, slot)))
            slot++;
        if (slot == own->glyph_count) {
            language->sets[i] = joined;
            return i;
        }
    }
    language->sets[language->set_count] = *own;
    return language->set_count++;
}

static bool collect_wants(struct chooser *chooser, const struct phrase *phrases, size_t count,
                          lcdkit_error *err)
{
    for (const struct phrase *phrase = phrases; phrase < phrases + count; phrase++)
        chooser->wants[phrase->section].count += phrase->shown.count;
    const size_t most = chooser->repertoire->font.count + chooser->repertoire->job->glyph_count;
    for (struct wants *wants = chooser->wants; wants < chooser->wants + chooser->sections;
         wants++) {
        *wants = (struct wants){
            .claims = allocate(min_size(wants->count, most) + 1, sizeof *wants->claims, err)};
        if (!wants->claims)
            return false;
    }
    for (const struct phrase *phrase = phrases; phrase < phrases + count; phrase++) {
        struct wants *wants = &chooser->wants[phrase->section];
        for (size_t i = 0; i < phrase->shown.count; i++)
            claims_add(chooser->repertoire, phrase->shown.items[i], LONGEST_SUBSTITUTE,
                       wants->claims, &wants->count);
    }
    for (size_t i = 0; i < chooser->sections; i++)
        claims_sort(chooser->wants[i].claims, chooser->wants[i].count);
    return true;
}

bool cgram_sets_choose(const struct repertoire *repertoire, const struct string_table *table,
                       struct language *language, int32_t *common, lcdkit_error *err)
{
    const size_t sections = table->sections.count + 1;
    struct chooser chooser = {repertoire, allocate(sections, sizeof *chooser.wants, err), sections,
                              table->slots};
    language->sets = allocate(sections, sizeof *language->sets, err);
    language->set_of = allocate(sections, sizeof *language->set_of, err);
    const bool ok = chooser.wants && language->sets && language->set_of &&
                    collect_wants(&chooser, language->phrases, table->phrase_count, err);
    if (ok) {
        language->sets[language->set_count++] = choose_common(&chooser);
        const struct cell_screen base = language->sets[0];
        *common = base.glyph_count;
        for (size_t section = 1; section < sections; section++) {
            struct cell_screen own = base;
            fill(&chooser, &chooser.wants[section], &own);
            language->set_of[section] = place_set(&chooser, language, &own);
        }
    }
    for (size_t i = 0; chooser.wants && i < sections; i++)
        free(chooser.wants[i].claims);
    free(chooser.wants);
    return ok;
}
