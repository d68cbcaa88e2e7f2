#include "strings/phrasebook.h"

#include <stdlib.h>

bool phrase_fill(const struct phrase *phrase, struct codes *filled, lcdkit_error *err)
{
    bool ok = true;
    for (size_t i = 0; ok && i < phrase->shown.count; i++) {
        const struct value *value = phrase_value(phrase, phrase->shown.items[i]);
        ok = value || codes_add(filled, phrase->shown.items[i], err);
        for (const char *c = value ? value->sample : ""; ok && *c; c++)
            ok = codes_add(filled, (uint32_t)*c, err);
    }
    return ok;
}

bool phrase_spell(const struct phrase *phrase, uint32_t code, struct buffer *out)
{
    const struct value *value = phrase_value(phrase, code);
    const bool is_sign = code == '%' && phrase->is_format;
    if (value || is_sign)
        buffer_text(out, value ? value->spelling : "%%");
    return value || is_sign;
}

bool phrasebook_has_rows(const struct phrasebook *book)
{
    for (size_t i = 0; i < phrasebook_count(book); i++) {
        const struct codes *shown = &phrasebook_at(book, i)->shown;
        for (size_t at = 0; at < shown->count; at++)
            if (shown->items[at] == '\n')
                return true;
    }
    return false;
}

static void phrase_free(struct phrase *phrase)
{
    for (size_t i = 0; i < phrase->value_count; i++) {
        free(phrase->values[i].spelling);
        free(phrase->values[i].sample);
    }
    free(phrase->values);
    free(phrase->source);
    free(phrase->place);
    codes_free(&phrase->text);
    codes_free(&phrase->clusters);
    codes_free(&phrase->shown);
    buffer_free(&phrase->codes);
}

void phrasebook_free(struct phrasebook *book)
{
    if (!book)
        return;
    for (size_t i = 0; i < book->language_count; i++) {
        const struct language *language = &book->languages[i];
        for (size_t at = 0; language->phrases && at < book->phrase_count; at++)
            phrase_free(&language->phrases[at]);
        free(language->phrases);
        free(language->sets);
        free(language->set_of);
    }
    free(book->languages);
    strings_free(&book->sections);
    strings_free(&book->section_places);
    free(book);
}
