#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "firmware/screen/graph.h"
#include "io/encoding.h"
#include "screen/values.h"

bool readings_init(struct readings *readings, const struct value_list *values,
                   const struct readings *from, lcdkit_error *err)
{
    *readings = (struct readings){.items = allocate(values->count, sizeof *readings->items, err),
                                  .time_ms = from ? from->time_ms : 0};
    while (readings->items && readings->count < values->count) {
        const struct screen_value *value = &values->items[readings->count];
        const struct reading *old = from ? &from->items[readings->count] : NULL;
        struct reading *reading = &readings->items[readings->count++];
        reading->number = old ? old->number : clamp32(0, value->low, value->high);
        reading->is_set = old && old->is_set;
        reading->is_missing = old && old->is_missing;
        reading->text = allocate(value->size + 1, 1, err);
        reading->history = allocate(value->history, 1, err);
        if (!reading->text || !reading->history)
            return false;
        if (old) {
            memcpy(reading->text, old->text, value->size);
            memcpy(reading->history, old->history, value->history);
        }
    }
    return readings->items != NULL;
}

void readings_free(struct readings *readings)
{
    for (size_t i = 0; i < readings->count; i++) {
        free(readings->items[i].text);
        free(readings->items[i].history);
    }
    free(readings->items);
    *readings = (struct readings){0};
}

static bool check_range(const struct screen_value *value, const char *word, int32_t number,
                        const struct notes *notes, bool strict, lcdkit_error *err)
{
    if (value_is_valid(value, number))
        return true;
    struct buffer message = {0};
    buffer_printf(&message, "%s=%s is outside the range ", value->name, word);
    value_spell(value, value->low, &message);
    buffer_text(&message, "..");
    value_spell(value, value->high, &message);
    buffer_text(&message,
                ", so it is shown as not valid; give a number in that range, or widen it");
    const bool ok = note_or_fail(notes, strict, buffer_string(&message), err);
    buffer_free(&message);
    return ok;
}

static bool read_samples(const struct screen_value *value, const char *text,
                         const struct notes *notes, bool strict, struct codes *samples,
                         lcdkit_error *err)
{
    bool ok = true;
    text += strspn(text, " ");
    do {
        char word[64];
        const size_t length = value->history ? strcspn(text, " ") : strlen(text);
        int32_t number = 0;
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        ok = value_parse(value, word, &number, err) &&
             check_range(value, word, number, notes, strict, err) &&
             codes_add(samples, (uint32_t)number, err);
        text += length + strspn(text + length, " ");
    } while (ok && *text);
    return ok;
}

static bool set_number(struct reading *reading, const struct screen_value *value, const char *text,
                       const struct notes *notes, bool strict, lcdkit_error *err)
{
    struct codes samples = {0};
    const bool ok = read_samples(value, text, notes, strict, &samples, err);
    if (ok && samples.count > 1)
        memset(reading->history, 0, value->history);
    for (size_t i = 0; ok && i < samples.count; i++) {
        if (samples.count > 1)
            lcdkit_keep_sample(reading->history, (uint16_t)value->history,
                               lcdkit_sample(reading->number, value->low, value->high));
        reading->number = (int32_t)samples.items[i];
    }
    codes_free(&samples);
    return ok;
}

/* Keeps the characters that the array holds, and names what is lost. */
static bool fit_text(const struct screen_value *value, const struct codes *text,
                     const struct notes *notes, bool strict, struct buffer *kept, lcdkit_error *err)
{
    struct character_list strangers = {0};
    size_t count = 0;
    for (; count < text->count && count < (size_t)value->length; count++) {
        const uint32_t code = text->items[count];
        const size_t before = kept->size;
        utf8_add(kept, code);
        if (kept->size >= value->size) {
            buffer_truncate(kept, before);
            break;
        }
        if (code >= ' ' && value->characters.count && !codes_contain(&value->characters, code))
            character_list_add(&strangers, code, "");
    }
    lcdkit_error cause;
    if (strangers.count)
        error_set(&cause, LCDKIT_OK,
                  "%s is not declared to hold %s, which may show as '?'; add --range or --chars to "
                  "its line",
                  value->name, strangers.text);
    if (strangers.count && !note_or_fail(notes, strict, cause.message, err))
        return false;
    error_set(&cause, LCDKIT_OK,
              "%s has room for only %zu of these %zu characters; raise --length on its line",
              value->name, count, text->count);
    return buffer_ok(kept, err) &&
           (count == text->count || note_or_fail(notes, strict, cause.message, err));
}

static bool set_text(struct reading *reading, const struct screen_value *value, const char *text,
                     const struct notes *notes, bool strict, lcdkit_error *err)
{
    struct buffer utf8 = {0}, kept = {0};
    struct codes codes = {0};
    const bool ok = (text_decode((const uint8_t *)text, strlen(text), NULL, &utf8, err) ||
                     fail(err, "%s: the text is not UTF-8; convert it first", value->name)) &&
                    text_compose(&utf8, &codes, err) &&
                    fit_text(value, &codes, notes, strict, &kept, err);
    if (ok) {
        memset(reading->text, 0, value->size);
        memcpy(reading->text, buffer_string(&kept), kept.size);
        reading->number = kept.size > 0;
    }
    buffer_free(&utf8);
    buffer_free(&kept);
    codes_free(&codes);
    return ok;
}

bool reading_set(struct reading *reading, const struct screen_value *value, const char *text,
                 const struct notes *notes, bool strict, lcdkit_error *err)
{
    int32_t choice = 0;
    bool ok;
    if (value->kind == VALUE_NUMBER)
        ok = set_number(reading, value, text, notes, strict, err);
    else if (value->kind == VALUE_TEXT)
        ok = set_text(reading, value, text, notes, strict, err);
    else if ((ok = value_parse(value, text, &choice, err)))
        reading->number = choice;
    reading->is_set |= ok;
    return ok;
}

void reading_spell(const struct reading *reading, const struct screen_value *value,
                   struct buffer *out)
{
    enum { MOST_SHOWN_BYTES = 48 };
    buffer_printf(out, "%s=", value->name);
    if (value->kind != VALUE_TEXT)
        value_spell(value, reading->number, out);
    else if (strlen(reading->text) <= MOST_SHOWN_BYTES)
        buffer_printf(out, "'%s'", reading->text);
    else
        buffer_printf(out, "its %d widest characters", value->length);
}
