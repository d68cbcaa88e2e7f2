#include "screen/template.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "io/encoding.h"
#include "strings/printf_check.h"

enum { NAME_SIZE = 256, MOST_DIGITS = 10 };

/* A name in braces, with what follows its colon. */
struct reference {
    char name[NAME_SIZE];
    const char *format; /* inside `name`, or NULL */
};

/* NULL if no string has this name. */
static const struct phrase *find_string(const struct screen_file *file, const char *name,
                                        size_t language)
{
    const struct artwork *art = file->strings ? &file->strings->art : NULL;
    for (size_t i = 0; art && i < art->index_table.labels.count; i++)
        if (strcmp(art->index_table.labels.items[i], name) == 0)
            return &art->strings->languages[language].phrases[i];
    return NULL;
}

static bool is_glyph(const struct item *item, const char *name)
{
    const struct strings *glyphs = &item->options->text.glyphs;
    for (size_t i = 0; i < glyphs->count; i++)
        if (strcspn(glyphs->items[i], "=") == strlen(name) &&
            strncmp(glyphs->items[i], name, strlen(name)) == 0)
            return true;
    return false;
}

/* The conversion of text reads braces only if there are pictures. */
static void add_plain(const struct speller *speller, char byte, struct buffer *out)
{
    const bool is_doubled = (byte == '%' && speller->is_format) ||
                            (byte == '{' && speller->compiler->item->options->text.glyphs.count);
    buffer_byte(out, (uint8_t)byte);
    if (is_doubled)
        buffer_byte(out, (uint8_t)byte);
}

/* Copies the text up to the next name, and reads that. At the end of the text the name is empty. */
static bool read_to_name(const struct speller *speller, const char **text, bool has_doubled_signs,
                         struct reference *reference, struct buffer *out, lcdkit_error *err)
{
    const char *at = *text;
    for (; *at && (*at != '{' || at[1] == '{'); at++) {
        add_plain(speller, *at, out);
        at += *at == '{' || (has_doubled_signs && *at == '%' && at[1] == '%');
    }
    *reference = (struct reference){"", NULL};
    *text = at;
    if (!*at)
        return true;
    const size_t length = strcspn(at + 1, "{}");
    if (at[1 + length] != '}' || length >= NAME_SIZE || length == 0 || at[1] == ':')
        return fail_usage(err, "a { must begin a name and end with }; for a plain brace, write {{");
    snprintf(reference->name, sizeof reference->name, "%.*s", (int)length, at + 1);
    char *colon = strchr(reference->name, ':');
    if (colon) {
        *colon = '\0';
        reference->format = colon + 1;
    }
    *text = at + length + 2;
    return true;
}

static bool read_digits(const struct screen_value *value, const char *format, int32_t *digits,
                        lcdkit_error *err)
{
    const char *at = format;
    if (value->kind != VALUE_NUMBER)
        return fail_usage(err, "only a number can be padded; write {%s}", value->name);
    if (*at != '0' || !scan_number(&at, 10, digits) || *at || *digits < 1 || *digits > MOST_DIGITS)
        return fail_usage(err,
                          "{%s:%s} is not a way to show a number; {%s:02} pads it with zeros to 2 "
                          "places, up to %d, and its range gives its decimals",
                          value->name, format, value->name, MOST_DIGITS);
    *digits -= value->decimals > 0;
    return true;
}

static bool add_value(const struct speller *speller, int32_t value, const char *format,
                      struct buffer *out, lcdkit_error *err)
{
    const char *const *fixed_texts = speller->compiler->file->fixed_texts;
    if (fixed_texts && fixed_texts[value]) {
        speller->text->has_fixed_value = true;
        for (const char *c = fixed_texts[value]; *c; c++)
            add_plain(speller, (char)((uint8_t)*c < ' ' ? ' ' : *c), out);
        return true;
    }
    struct item_text *text = speller->text;
    int32_t digits = 0;
    if (format && !read_digits(&speller->compiler->file->values.items[value], format, &digits, err))
        return false;
    size_t index = 0;
    while (index < text->placeholder_count &&
           (text->placeholders[index].value != value || text->placeholders[index].digits != digits))
        index++;
    if (index == MAX_PLACEHOLDERS)
        return fail(err, "the text has more values than the limit of %d; cut it into two items",
                    MAX_PLACEHOLDERS);
    if (index == text->placeholder_count)
        text->placeholders[text->placeholder_count++] =
            (struct placeholder){.value = value, .digits = digits};
    buffer_printf(out, "%%%zu$d", index + 1);
    return true;
}

static bool name_is_unknown(const struct speller *speller, const char *name, lcdkit_error *err)
{
    const struct screen_file *file = speller->compiler->file;
    struct nearest nearest = {.word = name};
    for (size_t i = 0; i < file->values.count; i++)
        if (*file->values.items[i].name)
            nearest_offer(&nearest, file->values.items[i].name);
    for (size_t i = 0; file->strings && i < file->strings->art.index_table.labels.count; i++)
        nearest_offer(&nearest, file->strings->art.index_table.labels.items[i]);
    if (nearest.best)
        return fail_usage(err, "no value, string or picture is named '%s'; did you mean {%s}?",
                          name, nearest.best);
    return fail_usage(err,
                      "no value, string or picture is named '%s'; declare a value of that name, or "
                      "write {{ for a plain brace",
                      name);
}

/* A value or a picture. */
static bool add_name(const struct speller *speller, const struct reference *reference,
                     bool allows_values, struct buffer *out, lcdkit_error *err)
{
    const struct screen_file *file = speller->compiler->file;
    const int32_t value = value_list_find(&file->values, reference->name);
    if (file->values.items[value >= 0 ? value : LANGUAGE_VALUE].is_faulty)
        return fail_as_told(err);
    if (value >= 0 && !allows_values)
        return fail_usage(err, "a label cannot show the value {%s}; show it in a text item",
                          reference->name);
    if (value >= 0)
        return add_value(speller, value, reference->format, out, err);
    const bool is_picture = is_glyph(speller->compiler->item, reference->name);
    if (!is_picture && !find_string(file, reference->name, 0))
        return name_is_unknown(speller, reference->name, err);
    if (reference->format)
        return fail_usage(err, "only a number can be padded; write {%s}", reference->name);
    if (!is_picture)
        return fail_usage(err, "a string cannot hold the string {%s}; write its text there",
                          reference->name);
    buffer_printf(out, "{%s}", reference->name);
    return true;
}

static bool check_conversions(const struct speller *speller, const struct phrase *string,
                              lcdkit_error *err)
{
    struct buffer source = {0};
    struct codes codes = {0};
    buffer_text(&source, string->source);
    const bool ok = buffer_ok(&source, err) && text_compose(&source, &codes, err);
    if (ok && speller->is_format && string->mark != MARKED_PLAIN && has_conversion(&codes))
        warn_about(speller->compiler->faults, speller->compiler->item->place,
                   "%s: a screen has no printf, so the conversion is drawn as it is written; write "
                   "the name of a value in braces there",
                   string->place);
    buffer_free(&source);
    codes_free(&codes);
    return ok;
}

static bool add_string(struct speller *speller, const struct phrase *string, bool allows_values,
                       struct buffer *out, lcdkit_error *err)
{
    struct reference reference;
    bool ok = check_conversions(speller, string, err);
    speller->has_used_string = true;
    for (const char *at = string->source; ok && *at;)
        ok = read_to_name(speller, &at, string->mark != MARKED_PLAIN, &reference, out, err) &&
             (!*reference.name || add_name(speller, &reference, allows_values, out, err));
    return ok || fail_within(err, "%s", string->place);
}

bool template_spell(struct speller *speller, const char *source, size_t language,
                    struct buffer *out, lcdkit_error *err)
{
    const struct screen_file *file = speller->compiler->file;
    while (*source) {
        struct reference reference;
        if (!read_to_name(speller, &source, false, &reference, out, err))
            return false;
        if (!*reference.name)
            break;
        const bool is_value = value_list_find(&file->values, reference.name) >= 0;
        if (is_value && !speller->is_format && language == 0 &&
            find_string(file, reference.name, 0))
            note(&speller->compiler->notes,
                 "a value and a string are both named '%s', and the text shows the value; to show "
                 "the string, rename one of them",
                 reference.name);
        const struct phrase *string =
            is_value || reference.format ? NULL : find_string(file, reference.name, language);
        if (string ? !add_string(speller, string, true, out, err)
                   : !add_name(speller, &reference, true, out, err))
            return false;
    }
    return buffer_ok(out, err);
}

static const struct phrase *find_label(const struct screen_file *file,
                                       const struct screen_value *value, size_t choice,
                                       size_t language)
{
    char own_name[NAME_SIZE];
    snprintf(own_name, sizeof own_name, "%s_%s", value->name, value->choices.items[choice]);
    const struct phrase *string = find_string(file, own_name, language);
    return string ? string : find_string(file, value->choices.items[choice], language);
}

bool label_spell(struct speller *speller, const struct screen_value *value, size_t choice,
                 size_t language, struct buffer *out, lcdkit_error *err)
{
    const char *word = value->choices.items[choice];
    const struct phrase *string = find_label(speller->compiler->file, value, choice, language);
    if (string && !add_string(speller, string, false, out, err))
        return false;
    for (const char *c = word; !string && *c; c++)
        add_plain(speller, *c, out);
    for (size_t i = 0; i < out->size; i++)
        out->data[i] = out->data[i] == '\n' ? ' ' : out->data[i];
    return buffer_ok(out, err);
}

static bool is_choice_of(const struct screen_value *value, const char *word)
{
    for (size_t i = 0; i < value->choices.count; i++)
        if (strcmp(value->choices.items[i], word) == 0)
            return true;
    return false;
}

void note_misspelt_labels(const struct screen_file *file, const struct screen_value *value,
                          const struct notes *notes)
{
    /* Short words are often one letter apart by chance, as "on" and "ok" are. */
    enum { SHORTEST_WORD = 5 };
    const struct strings *names = &file->strings->art.index_table.labels;
    for (size_t choice = 0; choice < value->choices.count; choice++) {
        const char *word = value->choices.items[choice];
        if (strlen(word) < SHORTEST_WORD || find_label(file, value, choice, 0))
            continue;
        for (size_t i = 0; i < names->count; i++)
            if (word_distance(word, names->items[i]) == 1 && !is_choice_of(value, names->items[i]))
                note(notes,
                     "%s: the choice '%s' has no string, so it is not translated; if the string "
                     "'%s' "
                     "is its label, spell both the same",
                     value->place, word, names->items[i]);
    }
}
