#include "strings/string_table.h"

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

bool string_table_has_rows(const struct string_table *table)
{
    for (size_t i = 0; i < string_table_count(table); i++) {
        const struct codes *shown = &string_table_at(table, i)->shown;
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

void string_table_free(struct string_table *table)
{
    if (!table)
        return;
    for (size_t i = 0; i < table->language_count; i++) {
        const struct language *language = &table->languages[i];
        for (size_t at = 0; language->phrases && at < table->phrase_count; at++)
            phrase_free(&language->phrases[at]);
        free(language->phrases);
        free(language->sets);
        free(language->set_of);
    }
    free(table->languages);
    strings_free(&table->sections);
    strings_free(&table->section_places);
    free(table);
}
