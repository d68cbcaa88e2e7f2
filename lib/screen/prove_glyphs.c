/*
 * Which glyphs a character screen needs depends on all its values together, and they have too many
 * states to try. So this draws screens, and changes one thing at a time while the count grows. What
 * it reports is real, but it can miss a case that needs several rare values together.
 */
#include "screen/prove.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "firmware/screen/graph.h"
#include "screen/conditions.h"
#include "screen/draw.h"

enum {
    STARTS = 24,       /* random states, since a climb can end below the top */
    MOST_STATES = 512, /* of the conditions that are tried in turn; that is 9 switches */
    MOST_TRIALS = 64,  /* of one value in one round; that is every length of a bar of 12 cells */
    CLOCK_SPAN_MS = 60000,
    TOO_MANY = 9, /* glyphs for any CGRAM. So no more letters or samples than this need be varied */
};

/* A text value. Of so many letters that need a glyph, one is not yet on a screen that fits. */
struct spelling {
    uint32_t letters[TOO_MANY + 2]; /* 0 for none, a space, and then those letters */
    uint32_t letter_count;
    uint32_t codes[TOO_MANY];
};

struct search {
    const struct screen_file *file;
    struct readings readings;
    bool is_used[FIRST_OWN_VALUE + MAX_SCREEN_VALUES], moves;
    bool is_tested[FIRST_OWN_VALUE + MAX_SCREEN_VALUES];
    bool has_graph[FIRST_OWN_VALUE + MAX_SCREEN_VALUES];
    struct spelling *spellings; /* for each value */
    uint8_t *codes;
    uint32_t seed;
    int32_t most; /* glyphs in this climb */
};

/* Always the same series, so that a file always gets the same notes. */
static uint32_t random_below(struct search *search, uint32_t limit)
{
    search->seed = search->seed * 1664525U + 1013904223U;
    return (uint32_t)((uint64_t)search->seed * limit >> 32);
}

static int32_t count_glyphs(const struct search *search)
{
    const struct symbols *symbols = &search->file->symbols;
    bool is_there[256] = {false};
    int32_t count = 0;
    screen_draw_cells(search->file, &search->readings, search->codes);
    for (size_t i = 0; i < cell_count(search->file); i++)
        is_there[search->codes[i]] = true;
    for (size_t i = 1; i <= symbols->count; i++)
        count += symbols->items[i].is_glyph && is_there[symbols->items[i].byte];
    return count;
}

/* Whether the present readings need more glyphs than all before them. */
static bool improves(struct search *search)
{
    const int32_t before = search->most;
    search->most = max32(before, count_glyphs(search));
    return search->most > before;
}

static bool needs_glyph(const struct screen_file *file, const struct glyph *glyph)
{
    for (size_t i = 0; i < area_of(glyph->dots.width, glyph->dots.height); i++)
        if (file->symbols.items[glyph->dots.dots[i]].is_glyph)
            return true;
    return false;
}

static void find_letters(const struct search *search, const struct item *item, int32_t index)
{
    const struct codes *set = &search->file->values.items[index].characters;
    const struct font *font = &search->file->fonts.items[item->text->font].font;
    struct spelling *spelling = &search->spellings[index];
    spelling->letter_count = 2;
    for (size_t i = 0; i < font->count && spelling->letter_count < COUNT_OF(spelling->letters);
         i++) {
        const uint32_t code = font->glyphs[i].code;
        if (code <= LAST_CODE_POINT && needs_glyph(search->file, &font->glyphs[i]) &&
            (set->count == 0 || codes_contain(set, code)))
            spelling->letters[spelling->letter_count++] = code;
    }
}

static void survey(struct search *search)
{
    const struct screen_file *file = search->file;
    memset(search->is_used, 0, sizeof search->is_used);
    memset(search->is_tested, 0, sizeof search->is_tested);
    memset(search->has_graph, 0, sizeof search->has_graph);
    search->moves = false;
    for (size_t value = 0; value < file->values.count; value++)
        search->spellings[value] = (struct spelling){{0, ' '}, .letter_count = 2};
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        search->moves |= item_moves(item);
        for (int32_t value = FIRST_OWN_VALUE; value < (int32_t)file->values.count; value++) {
            const bool is_shown = item_shows(item, value);
            search->is_tested[value] |= item_tests(item, value);
            search->is_used[value] |= is_shown || search->is_tested[value];
            search->has_graph[value] |= is_shown && item->strokes->kind == STROKE_GRAPH;
            if (is_shown && file->values.items[value].kind == VALUE_TEXT)
                find_letters(search, item, value);
        }
    }
}

static int32_t random_in(struct search *search, struct interval span)
{
    return span.low + (int32_t)random_below(search, (uint32_t)(span.high - span.low) + 1);
}

static void set_letter(const struct search *search, int32_t index, int32_t place, uint32_t letter)
{
    const struct screen_value *value = &search->file->values.items[index];
    struct reading *reading = &search->readings.items[index];
    uint32_t *codes = search->spellings[index].codes;
    struct buffer text = {0};
    codes[place] = letter;
    for (size_t i = 0; i < TOO_MANY; i++)
        if (codes[i])
            utf8_add(&text, codes[i]);
    memset(reading->text, 0, value->size);
    memcpy(reading->text, buffer_string(&text), min_size(text.size, value->size - 1));
    reading->number = text.size > 0;
    buffer_free(&text);
}

static void try_text(struct search *search, int32_t index)
{
    const struct spelling *spelling = &search->spellings[index];
    for (int32_t at = 0; at < min32(search->file->values.items[index].length, TOO_MANY); at++) {
        uint32_t best = spelling->codes[at];
        for (size_t i = 0; i < spelling->letter_count; i++) {
            set_letter(search, index, at, spelling->letters[i]);
            best = improves(search) ? spelling->letters[i] : best;
        }
        set_letter(search, index, at, best);
    }
}

static void try_number(struct search *search, int32_t index)
{
    const struct screen_value *value = &search->file->values.items[index];
    const struct interval range = {value->low, value->high};
    int32_t *number = &search->readings.items[index].number, best = *number;
    const bool tries_all = value->kind != VALUE_NUMBER || value->high - value->low < MOST_TRIALS;
    for (int32_t i = 0; i < (tries_all ? value->high - value->low + 1 : MOST_TRIALS); i++) {
        *number = tries_all ? value->low + i : random_in(search, range);
        best = improves(search) ? *number : best;
    }
    *number = best;
}

/* The last samples of a graph, each with every kind of block at its top. */
static void try_samples(struct search *search, const struct stroke *graph)
{
    const int32_t size = (int32_t)search->file->values.items[graph->value].history;
    const int32_t first = size - graph->box.width + max32(-graph->box.x, 0);
    const int32_t highest = max32(graph->box.height * graph->steps - 1, 1);
    uint8_t *history = search->readings.items[graph->value].history;
    for (int32_t at = first; at < min32(first + TOO_MANY, size - 1); at++) {
        uint8_t best = history[at];
        for (int32_t dots = 0; dots <= highest && dots < MOST_TRIALS; dots++) {
            history[at] = lcdkit_sample(dots, 0, highest);
            best = improves(search) ? history[at] : best;
        }
        history[at] = best;
    }
}

static void try_time(struct search *search, uint32_t time_ms)
{
    const uint32_t old = search->readings.time_ms;
    search->readings.time_ms = time_ms;
    if (!improves(search))
        search->readings.time_ms = old;
}

/* Each frame, in a random one of the first rounds, so that it meets the frames of other items. */
static void try_frames(struct search *search, const struct stroke *animation)
{
    const uint32_t *ends = blob_data(&search->file->blobs, animation->ends);
    for (int32_t i = 0; i < animation->frames; i++)
        try_time(search,
                 ends[i] - 1 + ends[animation->frames - 1] * random_below(search, MOST_TRIALS));
}

/* Meets all conditions of an item at once. One value at a time might never show it. */
static void try_conditions(struct search *search, const struct item *item)
{
    int32_t old[MAX_CONDITIONS];
    struct reading *readings = search->readings.items;
    for (size_t i = 0; i < item->condition_count; i++) {
        const int32_t index = item->conditions[i].value;
        const struct interval span = allowed_span(search->file, item, item, index);
        old[i] = readings[index].number;
        if (index >= FIRST_OWN_VALUE && search->file->values.items[index].kind != VALUE_TEXT &&
            span.low <= span.high && !item_allows(item, index, old[i]))
            readings[index].number = random_in(search, span);
    }
    const bool is_better = improves(search);
    for (size_t i = item->condition_count; !is_better && i-- > 0;)
        search->readings.items[item->conditions[i].value].number = old[i];
}

static void try_items(struct search *search)
{
    const struct screen_file *file = search->file;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        if (!item->stroke_count)
            continue;
        if (item->condition_count)
            try_conditions(search, item);
        if (item->strokes->kind == STROKE_GRAPH)
            try_samples(search, item->strokes);
        if (item->strokes->ends != NO_BLOB)
            try_frames(search, item->strokes);
    }
}

static void start_at_random(struct search *search, int32_t index)
{
    const struct screen_value *value = &search->file->values.items[index];
    const struct spelling *spelling = &search->spellings[index];
    memset(search->readings.items[index].history, 0, value->history);
    if (value->kind != VALUE_TEXT)
        search->readings.items[index].number =
            random_in(search, (struct interval){value->low, value->high});
    for (int32_t at = 0; at < min32(value->length, TOO_MANY); at++)
        set_letter(search, index, at,
                   spelling->letters[random_below(search, spelling->letter_count)]);
}

static void climb(struct search *search)
{
    const struct value_list *values = &search->file->values;
    for (int32_t value = FIRST_OWN_VALUE; value < (int32_t)values->count; value++)
        if (search->is_used[value])
            start_at_random(search, value);
    search->most = count_glyphs(search);
    for (int32_t before = -1; search->most > before;) {
        before = search->most;
        try_items(search);
        for (int32_t value = FIRST_OWN_VALUE; value < (int32_t)values->count; value++) {
            if (search->is_used[value] && values->items[value].kind == VALUE_TEXT)
                try_text(search, value);
            else if (search->is_used[value])
                try_number(search, value);
        }
        for (int32_t i = 0; search->moves && i < MOST_TRIALS; i++)
            try_time(search, random_below(search, CLOCK_SPAN_MS));
    }
}

/* The next number at which a condition on this screen begins or ends, or one past the range. */
static int32_t next_edge(const struct search *search, int32_t index)
{
    const struct screen_file *file = search->file;
    const struct reading *readings = search->readings.items;
    int32_t next = file->values.items[index].high + 1;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        for (size_t i = 0; i < item->condition_count; i++) {
            const struct condition *condition = &item->conditions[i];
            if (condition->value != index)
                continue;
            if (condition->low > readings[index].number)
                next = min32(next, condition->low);
            else if (condition->high >= readings[index].number && condition->high < next)
                next = condition->high + 1;
        }
    }
    return next;
}

/* Counts through the states of the conditions, as an odometer does. False if it starts again. */
static bool next_state(struct search *search)
{
    for (int32_t index = FIRST_OWN_VALUE; index < (int32_t)search->file->values.count; index++) {
        const struct screen_value *value = &search->file->values.items[index];
        int32_t *number = &search->readings.items[index].number;
        if (!search->is_tested[index] || value->kind == VALUE_TEXT)
            continue;
        *number = next_edge(search, index);
        if (*number <= value->high)
            return true;
        *number = value->low;
    }
    return false;
}

static bool finds_too_many(struct search *search, int32_t slots)
{
    const struct value_list *values = &search->file->values;
    search->most = 0;
    for (int32_t start = 0; start < STARTS && search->most <= slots; start++)
        climb(search);
    /* It begins in the middle of a round, so it must pass the start twice. */
    for (int32_t i = 0, rounds = 0; i < 2 * MOST_STATES && rounds < 2 && search->most <= slots;
         i++) {
        rounds += !next_state(search);
        search->most = count_glyphs(search);
        for (int32_t value = FIRST_OWN_VALUE; value < (int32_t)values->count; value++)
            if (search->is_used[value] && values->items[value].kind == VALUE_TEXT)
                try_text(search, value);
    }
    return search->most > slots;
}

static void report(const struct search *search, struct faults *faults, int32_t slots)
{
    const struct screen_file *file = search->file;
    const struct screen_value *screens = &file->values.items[SCREEN_VALUE];
    const int32_t screen = search->readings.items[SCREEN_VALUE].number;
    struct buffer causes = {0};
    for (size_t i = LANGUAGE_VALUE; i < file->values.count; i++) {
        if (i == LANGUAGE_VALUE ? !file->strings : !search->is_used[i])
            continue;
        buffer_text(&causes, causes.size ? " and " : "with ");
        reading_spell(&search->readings.items[i], &file->values.items[i], &causes);
        buffer_text(&causes, search->has_graph[i] ? " after other samples" : "");
    }
    if (search->moves)
        buffer_printf(&causes, "%s time_ms=%u", causes.size ? " and" : "with",
                      search->readings.time_ms);
    warn_about(
        faults,
        screens->choice_places.count ? screens->choice_places.items[screen] : file->items->place,
        "the screen %s can need %d glyphs, but CGRAM holds %d, so some are shown in a plainer "
        "form%s%s; use fewer pictures, bars or letters that the ROM lacks",
        screens->choices.items[screen], search->most, slots, causes.size ? "; this happens " : "",
        buffer_string(&causes));
    buffer_free(&causes);
}

/* Each trial goes through all items. So the search gets a file with those of only one screen. */
static void keep_screen(const struct screen_file *file, int32_t screen, struct screen_file *view)
{
    view->item_count = 0;
    for (size_t i = 0; i < file->item_count; i++)
        if (item_is_on(&file->items[i], screen))
            view->items[view->item_count++] = file->items[i];
}

bool prove_glyphs(const struct screen_file *file, struct faults *faults, lcdkit_error *err)
{
    const int32_t slots = file->in_cells ? cgram_slots(file->shape.cell_height) : 0;
    if ((int32_t)file->symbols.glyph_count <= slots)
        return true;
    struct screen_file view = *file;
    view.items = allocate(file->item_count, sizeof *view.items, err);
    struct search search = {&view, .codes = allocate(cell_count(file), 1, err),
                            .spellings =
                                allocate(file->values.count, sizeof *search.spellings, err)};
    const bool ok = view.items && search.codes && search.spellings &&
                    readings_init(&search.readings, &file->values, NULL, err);
    for (int32_t screen = 0; ok && screen <= file->values.items[SCREEN_VALUE].high; screen++) {
        search.readings.items[SCREEN_VALUE].number = screen;
        keep_screen(file, screen, &view);
        survey(&search);
        for (size_t language = 0; language < language_count(file); language++) {
            search.readings.items[LANGUAGE_VALUE].number = (int32_t)language;
            if (finds_too_many(&search, slots))
                report(&search, faults, slots);
        }
    }
    readings_free(&search.readings);
    free(view.items);
    free(search.codes);
    free(search.spellings);
    return ok;
}
