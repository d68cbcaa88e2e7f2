#include "strings/printf_check.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "io/encoding.h"
#include "strings/conversions.h"

enum { MOST_ARGUMENTS = 32 };

/* What one language passes to printf. */
struct signature {
    char types[MOST_ARGUMENTS][TYPE_WORD_SIZE];
    int32_t count;
    bool by_order, by_position;
};

/* In "50% done" and "in % of all", printf would read "% d" and "% o", but no person would. */
static bool is_percent_sign(const struct codes *text, size_t at,
                            const struct conversion *conversion, bool follows_value)
{
    const size_t end = at + conversion->length;
    const bool follows_number = follows_value || (at > 0 && is_digit((int)text->items[at - 1]));
    const uint32_t next = end < text->count ? text->items[end] : 0;
    const bool is_in_word = (next >= 'a' && next <= 'z') || (next >= U'ß' && next <= U'ž');
    const bool is_bare = conversion->width < 0 && conversion->precision < 0;
    return conversion->letter == 0 ||
           (strchr(conversion->flags, ' ') && (follows_number || (is_bare && is_in_word)));
}

bool has_conversion(const struct codes *text)
{
    for (size_t at = 0; at < text->count; at++) {
        if (text->items[at] != '%')
            continue;
        const struct conversion conversion = conversion_at(text, at);
        if (conversion.letter == '%')
            at++;
        else if (!is_percent_sign(text, at, &conversion, false))
            return true;
    }
    return false;
}

static bool add_argument(struct signature *signature, int32_t argument, const char *type,
                         lcdkit_error *err)
{
    if (argument == 0)
        return true;
    signature->by_order |= argument == NEXT_ARGUMENT;
    signature->by_position |= argument != NEXT_ARGUMENT;
    if (signature->by_order && signature->by_position)
        return fail(err, "some conversions name their argument, as %%1$d does, and some do not; "
                         "number all of them or none");
    const int32_t index = argument == NEXT_ARGUMENT ? signature->count : argument - 1;
    if (index >= MOST_ARGUMENTS)
        return fail(err, "it takes more values than the limit of %d; cut it into several strings",
                    MOST_ARGUMENTS);
    char *known = signature->types[index];
    if (*known && strcmp(known, type) != 0)
        return fail(err, "it reads argument %d both as %s and as %s; use one type", index + 1,
                    known, type);
    snprintf(known, sizeof signature->types[index], "%s", type);
    signature->count = max32(signature->count, index + 1);
    return true;
}

/* For gettext, all that printf would read as a conversion is one, and a star is a plain int. */
static bool read_signature(const struct codes *text, bool is_gettext, struct signature *signature,
                           lcdkit_error *err)
{
    *signature = (struct signature){0};
    const char *const star = is_gettext ? "%d" : "*";
    size_t value_end = SIZE_MAX;
    for (size_t at = 0; at < text->count; at++) {
        if (text->items[at] != '%')
            continue;
        const struct conversion conversion =
            is_gettext ? gettext_conversion_at(text, at) : conversion_at(text, at);
        if (is_gettext ? !conversion.letter
                       : is_percent_sign(text, at, &conversion, at == value_end))
            return fail(err,
                        "the %% at character %zu is stray, and printf would act on it; write a "
                        "percent sign as %%%%",
                        at + 1);
        if (conversion.letter == 'n')
            return fail(
                err,
                "%%n makes printf write to memory; remove it, or write a percent sign as %%%%");
        at += conversion.length - 1;
        if (conversion.letter == '%')
            continue;
        value_end = at + 1;
        char type[TYPE_WORD_SIZE];
        conversion_type(&conversion, type);
        if (!add_argument(signature, conversion.width_argument, star, err) ||
            !add_argument(signature, conversion.precision_argument, star, err) ||
            !add_argument(signature, conversion.value_argument, type, err))
            return false;
    }
    for (int32_t i = 0; i < signature->count; i++)
        if (!*signature->types[i])
            return fail(err,
                        "it does not use argument %d, so printf cannot find the later ones; use "
                        "each argument",
                        i + 1);
    return true;
}

static void spell(const struct signature *signature, struct buffer *out)
{
    for (int32_t i = 0; i < signature->count; i++)
        buffer_join(out, " ", signature->types[i]);
    buffer_text(out, signature->count ? "" : "no value");
}

static bool check_alike(const struct signature *own, const struct signature *wanted,
                        const char *preposition, const char *place, lcdkit_error *err)
{
    struct buffer own_types = {0}, wanted_types = {0};
    spell(own, &own_types);
    spell(wanted, &wanted_types);
    const bool ok =
        strcmp(buffer_string(&own_types), buffer_string(&wanted_types)) == 0 ||
        fail(err,
             "its printf conversions take %s, and those %s %s take %s; use the same "
             "conversions in both",
             buffer_string(&own_types), preposition, place, buffer_string(&wanted_types));
    buffer_free(&own_types);
    buffer_free(&wanted_types);
    return ok;
}

bool printf_check_translation(const struct codes *id, const struct codes *translation,
                              lcdkit_error *err)
{
    struct signature wanted, own;
    return !read_signature(id, true, &wanted, err) ||
           (read_signature(translation, true, &own, err) &&
            check_alike(&own, &wanted, "of", "its msgid", err));
}

/* What the default printf of avr-libc does wrong with a conversion, and the way out; or NULL. */
static const char *avr_shortfall(const struct conversion *conversion)
{
    if (conversion->width_argument || conversion->precision_argument)
        return "stops at a * in a conversion; on an AVR, write the number in place of the *";
    if (strchr("aA", conversion->letter) ||
        (*conversion->size && strchr("Lzjt", *conversion->size)) ||
        strcmp(conversion->size, "ll") == 0)
        return "stops at %a and at the sizes ll, L, z, j and t; on an AVR, use a plainer "
               "conversion, such as %ld or %u";
    if (strchr("fFeEgG", conversion->letter))
        return "prints ? for a floating-point value; on an AVR, link with -Wl,-u,vfprintf "
               "-lprintf_flt -lm, or print the value with dtostrf() and %s";
    return NULL;
}

/* True if there was any. */
static bool note_avr_shortfalls(const struct codes *text, const char *place,
                                const struct notes *notes)
{
    const char *last = NULL;
    for (size_t at = 0; at < text->count; at++) {
        if (text->items[at] != '%')
            continue;
        const struct conversion conversion = conversion_at(text, at);
        const char *shortfall = conversion.letter ? avr_shortfall(&conversion) : NULL;
        if (shortfall && shortfall != last)
            note(notes, "%s: by default the printf of avr-libc %s", place, shortfall);
        last = shortfall ? shortfall : last;
        at += conversion.length - 1;
    }
    return last != NULL;
}

static bool read_source(const struct phrase *phrase, struct codes *text, lcdkit_error *err)
{
    struct buffer source = {0};
    codes_free(text);
    buffer_text(&source, strchr(phrase->source, '%') ? phrase->source : "");
    const bool ok = buffer_ok(&source, err) && text_compose(&source, text, err);
    buffer_free(&source);
    return ok || fail_within(err, "%s", phrase->place);
}

static bool check_format(struct string_table *table, size_t index, struct faults *faults,
                         lcdkit_error *err)
{
    const struct phrase *model = NULL;
    struct signature wanted = {0}, own;
    struct codes text = {0};
    bool ok = true, has_avr_note = false;
    for (size_t language = 0; ok && language < table->language_count; language++) {
        struct phrase *phrase = &table->languages[language].phrases[index];
        phrase->is_format = true;
        ok = read_source(phrase, &text, err);
        lcdkit_error fault;
        if (!read_signature(&text, false, &own, &fault) ||
            (model && !check_alike(&own, &wanted, "at", model->place, &fault))) {
            fault_take(faults, phrase->place, &fault);
            continue;
        }
        if (own.by_position && flood_admits(faults->floods, "numbered arguments"))
            note(faults->notes,
                 "%s: the printf of avr-libc does not understand numbered arguments such as %%1$d; "
                 "check that yours does",
                 phrase->place);
        has_avr_note = has_avr_note || note_avr_shortfalls(&text, phrase->place, faults->notes);
        if (!model) {
            model = phrase;
            wanted = own;
        }
    }
    codes_free(&text);
    return ok;
}

static bool check_string(struct string_table *table, size_t index, struct faults *faults,
                         lcdkit_error *err)
{
    struct codes text = {0};
    bool ok = true, is_format = false;
    for (size_t language = 0; ok && language < table->language_count; language++) {
        const struct phrase *phrase = &table->languages[language].phrases[index];
        ok = read_source(phrase, &text, err);
        is_format |= phrase->mark == MARKED_FORMAT ||
                     (phrase->mark != MARKED_PLAIN && has_conversion(&text));
    }
    codes_free(&text);
    if (!ok || is_format)
        return ok && check_format(table, index, faults, err);
    for (size_t language = 0; language < table->language_count; language++) {
        const struct phrase *phrase = &table->languages[language].phrases[index];
        if (strstr(phrase->source, "%%") && phrase->mark != MARKED_PLAIN)
            note(faults->notes,
                 "%s: it has no printf conversion, so %%%% is shown as two signs; write one, "
                 "unless printf prints it",
                 phrase->place);
    }
    return true;
}

bool printf_check(struct string_table *table, struct faults *faults, lcdkit_error *err)
{
    for (size_t i = 0; i < table->phrase_count; i++)
        if (!check_string(table, i, faults, err))
            return false;
    return true;
}
