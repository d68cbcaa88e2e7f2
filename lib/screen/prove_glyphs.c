/*
 * Which glyphs a character screen needs depends on all its values together, and they have too many
 * states to try. So this draws screens, and changes one value at a time while the count grows.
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
    STARTS = 24,      /* random states; they find conditions that need several values at once */
    MOST_TRIALS = 64, /* of one value in one round; that is every length of a bar of 12 cells */
    CLOCK_SPAN_MS = 60000,
};

struct search {
    const struct screen_file *file;
    struct readings readings;
    bool is_used[FIRST_OWN_VALUE + MAX_SCREEN_VALUES], moves;
    uint8_t *codes;
    uint32_t seed;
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

static bool needs_glyph(const struct screen_file *file, const struct glyph *glyph)
{
    for (size_t i = 0; i < area_of(glyph->dots.width, glyph->dots.height); i++)
        if (file->symbols.items[glyph->dots.dots[i]].is_glyph)
            return true;
    return false;
}

/* Fills a text with characters that all need a glyph. */
static void fill_text(const struct search *search, const struct item *item, int32_t index)
{
    const struct screen_value *value = &search->file->values.items[index];
    const struct font *font = &search->file->fonts.items[item->text->font].font;
    struct reading *reading = &search->readings.items[index];
    struct buffer text = {0};
    int32_t length = 0;
    for (size_t i = 0; i < font->count && length < min32(value->length, CGRAM_CODES); i++) {
        const uint32_t code = font->glyphs[i].code;
        if (code > LAST_CODE_POINT || !needs_glyph(search->file, &font->glyphs[i]) ||
            (value->characters.count && !codes_contain(&value->characters, code)))
            continue;
        utf8_add(&text, code);
        length++;
    }
    memset(reading->text, 0, value->size);
    memcpy(reading->text, buffer_string(&text), min_size(text.size, value->size - 1));
    reading->number = 1;
    buffer_free(&text);
}

/* Fills a history with samples that end in each kind of block. */
static void fill_history(const struct search *search, const struct stroke *graph)
{
    const size_t size = search->file->values.items[graph->value].history;
    const int32_t most = graph->box.height * graph->steps - 1;
    for (size_t i = 0; i + 1 < size; i++)
        search->readings.items[graph->value].history[i] =
            lcdkit_sample((int32_t)i % graph->steps, 0, max32(most, 1));
}

static void survey(struct search *search, int32_t screen)
{
    const struct screen_file *file = search->file;
    memset(search->is_used, 0, sizeof search->is_used);
    search->moves = false;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        if (!item_is_on(item, screen))
            continue;
        search->moves |= item_moves(item);
        for (int32_t value = FIRST_OWN_VALUE; value < (int32_t)file->values.count; value++) {
            const bool is_shown = item_shows(item, value);
            search->is_used[value] |= is_shown || item_tests(item, value);
            if (is_shown && file->values.items[value].kind == VALUE_TEXT)
                fill_text(search, item, value);
        }
        if (item->stroke_count && item->strokes->kind == STROKE_GRAPH)
            fill_history(search, item->strokes);
    }
}

/* Half of the numbers come from the conditions, since those may hold only in a narrow span. */
static int32_t random_number(struct search *search, int32_t value)
{
    const struct screen_file *file = search->file;
    const struct item *item = &file->items[random_below(search, (uint32_t)file->item_count)];
    struct interval span = allowed_span(file, item, item, value);
    if (span.low > span.high)
        span = (struct interval){file->values.items[value].low, file->values.items[value].high};
    return span.low + (int32_t)random_below(search, (uint32_t)(span.high - span.low) + 1);
}

static void try_value(struct search *search, int32_t index, int32_t *most)
{
    const struct screen_value *value = &search->file->values.items[index];
    int32_t *number = &search->readings.items[index].number;
    const bool tries_all = value->kind != VALUE_NUMBER || value->high - value->low < MOST_TRIALS;
    for (int32_t i = 0; i < (tries_all ? value->high - value->low + 1 : MOST_TRIALS); i++) {
        const int32_t old = *number;
        *number = tries_all ? value->low + i : random_number(search, index);
        const int32_t count = count_glyphs(search);
        *number = count > *most ? *number : old;
        *most = max32(*most, count);
    }
}

static void try_clock(struct search *search, int32_t *most)
{
    for (int32_t i = 0; search->moves && i < MOST_TRIALS; i++) {
        const uint32_t old = search->readings.time_ms;
        search->readings.time_ms = random_below(search, CLOCK_SPAN_MS);
        const int32_t count = count_glyphs(search);
        search->readings.time_ms = count > *most ? search->readings.time_ms : old;
        *most = max32(*most, count);
    }
}

static bool is_varied(const struct search *search, int32_t value)
{
    return search->is_used[value] && search->file->values.items[value].kind != VALUE_TEXT;
}

static int32_t climb(struct search *search)
{
    const int32_t values = (int32_t)search->file->values.count;
    for (int32_t value = FIRST_OWN_VALUE; value < values; value++)
        if (is_varied(search, value))
            search->readings.items[value].number = random_number(search, value);
    int32_t most = count_glyphs(search);
    for (int32_t before = -1; most > before;) {
        before = most;
        for (int32_t value = FIRST_OWN_VALUE; value < values; value++)
            if (is_varied(search, value))
                try_value(search, value, &most);
        try_clock(search, &most);
    }
    return most;
}

static void report(const struct search *search, struct faults *faults, int32_t count, int32_t slots)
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
    }
    warn_about(
        faults,
        screens->choice_places.count ? screens->choice_places.items[screen] : file->items->place,
        "the screen %s can need %d glyphs, but CGRAM holds %d, so some are shown in a plainer "
        "form%s%s; use fewer pictures, bars or letters that the ROM lacks",
        screens->choices.items[screen], count, slots, causes.size ? "; this happens " : "",
        buffer_string(&causes));
    buffer_free(&causes);
}

bool prove_glyphs(const struct screen_file *file, struct faults *faults, lcdkit_error *err)
{
    const int32_t slots = file->in_cells ? cgram_slots(file->shape.cell_height) : 0;
    if ((int32_t)file->symbols.glyph_count <= slots)
        return true;
    struct search search = {file, .codes = allocate(cell_count(file), 1, err)};
    const bool ok = search.codes && readings_init(&search.readings, &file->values, NULL, err);
    for (int32_t screen = 0; ok && screen <= file->values.items[SCREEN_VALUE].high; screen++) {
        search.readings.items[SCREEN_VALUE].number = screen;
        survey(&search, screen);
        for (size_t language = 0; language < language_count(file); language++) {
            search.readings.items[LANGUAGE_VALUE].number = (int32_t)language;
            int32_t count = 0;
            for (int32_t start = 0; start < STARTS && count <= slots; start++)
                count = climb(&search);
            if (count > slots)
                report(&search, faults, count, slots);
        }
    }
    readings_free(&search.readings);
    free(search.codes);
    return ok;
}
