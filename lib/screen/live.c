#include "screen/live.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "firmware/screen/graph.h"
#include "io/encoding.h"
#include "screen/draw.h"
#include "screen/load.h"
#include "screen/widest.h"
#include "text/flow.h"
#include "text/joining.h"

enum { MOST_UTF8_BYTES = 4 };

static const struct notes silent = {0};

/* Once for the file, and not for each frame, as asset_new() would do. */
static bool check_rules(const struct screen_file *file, lcdkit_error *err)
{
    struct run_facts facts = facts_of_request(file->options, PRODUCT_SCREEN);
    return check_option_rules(&facts, err);
}

bool live_screen_load(struct live_screen *live, const lcdkit_options *options, const char *path,
                      struct notes notes, lcdkit_error *err)
{
    *live = (struct live_screen){.file = screen_file_load(options, path, err), .notes = notes};
    return live->file && check_rules(live->file, err) &&
           (live->values = allocate(live->file->values.count, sizeof *live->values, err)) &&
           readings_init(&live->readings, &live->file->values, &live->file->examples, err);
}

void live_screen_free(struct live_screen *live)
{
    for (size_t i = 0; live->values && i < live->file->values.count; i++)
        free(live->values[i].text);
    free(live->values);
    readings_free(&live->readings);
    screen_file_release(live->fixed);
    screen_file_release(live->file);
    *live = (struct live_screen){0};
}

/* The firmware draws declared characters one by one, from left to right. */
static bool firmware_can_draw(const struct screen_value *value, const char *text, bool *can,
                              lcdkit_error *err)
{
    struct buffer utf8 = {0};
    struct codes codes = {0};
    buffer_text(&utf8, text);
    struct flow *flows =
        buffer_ok(&utf8, err) && text_compose(&utf8, &codes, err) ? flow_of(&codes, err) : NULL;
    const bool ok = flows != NULL;
    *can = true;
    for (size_t i = 0; ok && i < codes.count; i++) {
        const uint32_t code = codes.items[i];
        *can &=
            code < ' ' || ((!value->characters.count || codes_contain(&value->characters, code)) &&
                           flows[i].level % 2 == 0 && !is_mark(code) && !needs_shaping(code));
    }
    free(flows);
    codes_free(&codes);
    buffer_free(&utf8);
    return ok;
}

/* Takes `text`, which may be NULL. */
static void keep_full_text(struct live_screen *live, int32_t index, char *text)
{
    char *old = live->values[index].text;
    live->is_fixed_stale |= old && text ? strcmp(old, text) != 0 : old != text;
    live->values[index].text = text;
    free(old);
}

static bool set_text(struct live_screen *live, int32_t index, const char *text,
                     const struct notes *notes, lcdkit_error *err)
{
    const struct screen_value *value = &live->file->values.items[index];
    struct screen_value unlimited = *value;
    unlimited.characters = (struct codes){0};
    unlimited.size = (size_t)value->length * MOST_UTF8_BYTES + 1;
    struct reading full = {.text = allocate(unlimited.size, 1, err)};
    bool is_plain = true;
    const bool ok =
        full.text && reading_set(&full, &unlimited, text, notes, false, err) &&
        firmware_can_draw(value, full.text, &is_plain, err) &&
        reading_set(&live->readings.items[index], value, full.text, &silent, false, err);
    if (ok) {
        live->readings.items[index].number = full.number;
        keep_full_text(live, index, is_plain ? NULL : full.text);
    }
    if (!ok || is_plain)
        free(full.text);
    return ok;
}

/* The number that it replaces moves into the graph. The samples of an example never do. */
static bool set_number(struct reading *reading, const struct screen_value *value, const char *text,
                       const struct notes *notes, lcdkit_error *err)
{
    const struct reading old = *reading;
    if (!reading_set(reading, value, text, notes, false, err))
        return false;
    if (!value->history || strchr(text, ' '))
        return true;
    if (!old.is_set)
        memset(reading->history, 0, value->history);
    lcdkit_keep_sample(reading->history, (uint16_t)value->history,
                       lcdkit_sample(old.number, value->low, value->high));
    return true;
}

static bool set_word(struct live_screen *live, int32_t index, const char *text,
                     const struct notes *notes, lcdkit_error *err)
{
    char *copy = copy_string(text + strspn(text, " \t"), err);
    if (!copy)
        return false;
    for (size_t end = strlen(copy); end > 0 && is_space(copy[end - 1]);)
        copy[--end] = '\0';
    const bool is_missing = !*copy && index >= FIRST_OWN_VALUE;
    const bool ok = is_missing || set_number(&live->readings.items[index],
                                             &live->file->values.items[index], copy, notes, err);
    live->readings.items[index].is_missing =
        ok ? is_missing : live->readings.items[index].is_missing;
    if (is_missing)
        live_screen_lose(live, index);
    free(copy);
    return ok;
}

static bool set_value(struct live_screen *live, int32_t index, const char *text,
                      const struct notes *notes, lcdkit_error *err)
{
    if (live->file->values.items[index].kind != VALUE_TEXT)
        return set_word(live, index, text, notes, err);
    const bool ok = set_text(live, index, text, notes, err);
    live->readings.items[index].is_missing &= !ok;
    return ok;
}

bool live_screen_set(struct live_screen *live, int32_t index, const char *text, lcdkit_error *err)
{
    return set_value(live, index, text, &live->notes, err);
}

void live_screen_lose(struct live_screen *live, int32_t index)
{
    const struct screen_value *value = &live->file->values.items[index];
    struct reading *reading = &live->readings.items[index];
    lcdkit_error ignored; /* without memory, the old text stays */
    if (value->kind == VALUE_TEXT) {
        set_text(live, index, "--", &silent, &ignored);
    } else {
        /* The last number stays in the graph, and a gap follows it. */
        if (value->history && !reading->is_set)
            memset(reading->history, 0, value->history);
        if (value->history && reading->number != value->low - 1)
            lcdkit_keep_sample(reading->history, (uint16_t)value->history,
                               lcdkit_sample(reading->number, value->low, value->high));
        reading->number = value->low - 1;
    }
    reading->is_set = reading->is_missing = true;
}

/* Samples are shares of the range, so they mean nothing in another. */
static void inherit_samples(struct reading *reading, const struct screen_value *value,
                            const struct reading *old_reading, const struct screen_value *old)
{
    const size_t count = min_size(value->history, old->history);
    if (count && value->low == old->low && value->high == old->high &&
        value->decimals == old->decimals)
        memcpy(reading->history + value->history - count,
               old_reading->history + old->history - count, count);
}

bool live_screen_inherit(struct live_screen *live, const struct live_screen *old, lcdkit_error *err)
{
    struct buffer text = {0};
    for (size_t i = 0; i < old->file->values.count; i++) {
        const struct screen_value *value = &old->file->values.items[i];
        const struct reading *reading = &old->readings.items[i];
        const int32_t index = value_list_find(&live->file->values, value->name);
        if (index < 0 || !reading->is_set)
            continue;
        buffer_truncate(&text, 0);
        if (value->kind == VALUE_TEXT)
            buffer_text(&text, old->values[i].text ? old->values[i].text : reading->text);
        else if (!reading->is_missing)
            value_spell(value, reading->number, &text);
        lcdkit_error ignored;
        if (index >= FIRST_OWN_VALUE &&
            (reading->is_missing ||
             !set_value(live, index, buffer_string(&text), &silent, &ignored)))
            live_screen_lose(live, index);
        else if (index < FIRST_OWN_VALUE)
            set_value(live, index, buffer_string(&text), &silent, &ignored);
        inherit_samples(&live->readings.items[index], &live->file->values.items[index], reading,
                        value);
        live->values[index].renewed_at = old->values[i].renewed_at;
    }
    const bool ok = buffer_ok(&text, err);
    buffer_free(&text);
    return ok;
}

/* If that fails, the file's own fonts show what they can. */
static void fix_texts(struct live_screen *live)
{
    const char *texts[FIRST_OWN_VALUE + MAX_SCREEN_VALUES];
    bool has_any = false;
    for (size_t i = 0; i < live->file->values.count; i++) {
        texts[i] = live->values[i].text;
        has_any |= texts[i] != NULL;
    }
    lcdkit_error cause;
    screen_file_release(live->fixed);
    live->fixed = has_any ? screen_file_with_texts(live->file, texts, &live->notes, &cause) : NULL;
    live->is_fixed_stale = false;
    if (has_any && !live->fixed)
        note(&live->notes, "a text is shown with only its declared characters: %s", cause.message);
}

bool live_screen_draw(struct live_screen *live, uint32_t time_ms, lcdkit_asset **asset,
                      uint32_t *due_ms, lcdkit_error *err)
{
    if (live->is_fixed_stale)
        fix_texts(live);
    const struct screen_file *file = live->fixed ? live->fixed : live->file;
    struct readings readings;
    live->readings.time_ms = time_ms;
    bool ok = readings_init(&readings, &file->values, &live->readings, err);
    if (ok && file->options->widest)
        make_widest(file, &readings);
    *asset = ok ? allocate(1, sizeof **asset, err) : NULL;
    struct sequence *sequence = *asset ? asset_add_sequence(*asset, "screen", err) : NULL;
    ok = sequence && screen_add_frame(file, &readings, sequence, err);
    *due_ms = ok ? screen_due_ms(file, &readings) : UINT32_MAX;
    readings_free(&readings);
    if (!ok) {
        lcdkit_asset_free(*asset);
        *asset = NULL;
    }
    return ok;
}
