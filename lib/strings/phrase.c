#include "strings/phrase.h"

#include "font/render.h"

static void use_language(struct phrase_job *job, const char *own)
{
    job->text.typeface.options.language = job->language ? job->language : *own ? own : NULL;
}

void phrase_address(struct phrase_job *job, const struct phrase *phrase)
{
    job->notes.subject = phrase->place;
    job->text.notes = &job->notes;
    use_language(job, phrase->language);
    codes_free(&job->text.reported);
}

bool phrase_begin(struct phrase_job *job, const struct phrase *phrase, lcdkit_error *err)
{
    struct buffer source = {0};
    buffer_text(&source, phrase->source);
    phrase_address(job, phrase);
    const bool ok = buffer_ok(&source, err) && text_set(&job->text, &source, err);
    buffer_free(&source);
    return ok;
}

static bool add_value(struct phrase *phrase, const uint32_t *spelling, struct conversion conversion,
                      lcdkit_error *err)
{
    struct value *values = list_grow(phrase->values, phrase->value_count, sizeof *values, err);
    if (!values)
        return false;
    phrase->values = values;
    struct value *value = &values[phrase->value_count++];
    struct buffer written = {0}, sample = {0};
    for (size_t i = 0; i < conversion.length; i++)
        buffer_byte(&written, (uint8_t)spelling[i]);
    conversion_sample(&conversion, &sample);
    value->conversion = conversion;
    const bool ok = buffer_release(&written, &value->spelling, err) &&
                    buffer_release(&sample, &value->sample, err);
    buffer_free(&written);
    buffer_free(&sample);
    return ok;
}

/* As one code, a conversion cannot be broken, reversed or replaced. */
static bool take_values(struct codes *text, struct phrase *phrase, lcdkit_error *err)
{
    size_t kept = 0;
    for (size_t at = 0; at < text->count;) {
        const struct conversion conversion =
            text->items[at] == '%' ? conversion_at(text, at) : (struct conversion){.length = 1};
        const bool is_value = conversion.letter && conversion.letter != '%';
        if (is_value && !add_value(phrase, text->items + at, conversion, err))
            return false;
        text->items[kept++] =
            is_value ? FIRST_VALUE_CODE + (uint32_t)phrase->value_count - 1 : text->items[at];
        at += conversion.length;
    }
    text->count = kept;
    return true;
}

void phrase_prepare(struct phrase_job *job, struct phrase *phrase, const struct alphabet *alphabet)
{
    struct text_job *text = &job->text;
    lcdkit_error fault;
    if (!phrase_begin(job, phrase, &fault) ||
        (phrase->is_format && !take_values(&text->text, phrase, &fault)) ||
        !join_letters(text, alphabet->can_show, alphabet->shapes, alphabet->context, &fault) ||
        !fallback_replace(text, alphabet->can_show, alphabet->context, alphabet->lack, &fault)) {
        fault_take(job->faults, phrase->place, &fault);
        return;
    }
    phrase->text = text->text;
    text->text = (struct codes){0};
}

bool phrases_render(struct phrase_job *job, const struct codes *wanted, struct font *font,
                    lcdkit_error *err)
{
    struct typeface *typeface = &job->text.typeface;
    struct codes set = {0};
    bool ok = true;
    /* One font serves all languages, so it can have local forms only if there is just one. */
    use_language(job, job->table->language_count == 1 && job->table->phrase_count
                          ? string_table_at(job->table, 0)->language
                          : "");
    for (size_t i = 0; ok && i < wanted->count; i++)
        if (wanted->items[i] != '\n' && wanted->items[i] < FIRST_USER_CODE &&
            typeface_has(typeface, wanted->items[i]))
            ok = codes_add(&set, wanted->items[i], err);
    ok = ok && (set.count || !typeface_has(typeface, ' ') || codes_add(&set, ' ', err));
    codes_make_set(&set);
    ok = ok &&
         (set.count || fail(err, "%s has none of the strings' characters; choose another --font",
                            typeface->faces[0].label)) &&
         typeface_render(typeface, &set, font, err);
    codes_free(&set);
    return ok;
}

bool phrases_settle_size(struct phrase_job *job, lcdkit_error *err)
{
    static const struct notes silent = {0};
    struct typeface *typeface = &job->text.typeface;
    struct codes all = {0};
    struct font font = {0};
    const struct notes notes = job->notes;
    bool ok = true;
    job->notes = silent;
    for (size_t i = 0; ok && i < string_table_count(job->table); i++)
        ok = (phrase_begin(job, string_table_at(job->table, i), err) &&
              codes_add_all(&all, &job->text.text, err)) ||
             fail_within(err, "%s", job->notes.subject);
    job->notes = notes;
    for (const char *c = "Hdgjy"; ok && *c; c++)
        ok = codes_add(&all, (uint32_t)*c, err);
    ok = ok && phrases_render(job, &all, &font, err);
    if (typeface->options.height || typeface->options.cell_height)
        typeface->options.px = typeface->faces->px;
    typeface->options.height = 0;
    typeface->notes = &silent;
    font_free(&font);
    codes_free(&all);
    return ok;
}
