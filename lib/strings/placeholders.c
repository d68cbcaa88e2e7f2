#include "strings/placeholders.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "io/encoding.h"
#include "strings/printf_check.h"
#include "text/flow.h"

struct resolver {
    struct catalogue *catalogue;
    enum placeholder_use use;
    const struct strings *glyphs;
    size_t format_count; /* of the strings that have placeholders */
    char first_format[LONGEST_STRING_NAME + 1];
};

/* The values of one string, in the order in which printf takes them. */
struct arguments {
    struct argument {
        struct span key;                  /* its number, or else its name */
        const struct string_entry *first; /* that shows it */
    } items[MAX_PLACEHOLDERS];
    size_t count;
};

/* A plain byte, or what stands in braces. */
struct piece {
    struct span key, name; /* empty for a plain byte */
    bool is_value;         /* and no glyph */
    const char *end;
};

static bool same_span(struct span a, struct span b)
{
    return span_length(a) == span_length(b) &&
           memcmp(a.start, b.start, (size_t)span_length(a)) == 0;
}

static struct piece piece_at(const struct resolver *resolver, const char *at)
{
    if (at[0] != '{' || at[1] == '{')
        return (struct piece){.end = at + 1 + (at[0] == '{')};
    const struct span key = {at + 1, at + strcspn(at, "=}")};
    const struct span name = {*key.end == '=' ? key.end + 1 : key.start, at + strcspn(at, "}")};
    struct piece piece = {key, name, true, name.end + 1};
    for (size_t i = 0; i < resolver->glyphs->count; i++) {
        const char *glyph = resolver->glyphs->items[i];
        piece.is_value &= !same_span(key, (struct span){glyph, glyph + strcspn(glyph, "=")});
    }
    return piece;
}

/* `arguments->count` if it is not there. */
static size_t find_argument(const struct arguments *arguments, struct span key)
{
    size_t index = 0;
    while (index < arguments->count && !same_span(arguments->items[index].key, key))
        index++;
    return index;
}

static bool is_lower_number(struct span a, struct span b)
{
    int32_t first, second;
    return scan_number(&a.start, 10, &first) && scan_number(&b.start, 10, &second) &&
           first < second;
}

/* Names keep the order in which they appear, and numbers are sorted. False if there is no room. */
static bool collect_arguments(const struct resolver *resolver, const struct string_entry *entry,
                              struct arguments *arguments)
{
    for (const char *at = buffer_string(&entry->text); entry->is_template && *at;) {
        const struct piece piece = piece_at(resolver, at);
        at = piece.end;
        if (!piece.is_value || find_argument(arguments, piece.key) < arguments->count)
            continue;
        if (arguments->count == MAX_PLACEHOLDERS)
            return false;
        size_t index = arguments->count++;
        for (; index > 0 && is_lower_number(piece.key, arguments->items[index - 1].key); index--)
            arguments->items[index] = arguments->items[index - 1];
        arguments->items[index] = (struct argument){piece.key, entry};
    }
    return true;
}

/* Whether plain %s would do: the text shows the first arguments, in their order and once each. */
static bool is_in_order(const struct resolver *resolver, const struct string_entry *entry,
                        const struct arguments *arguments)
{
    size_t shown = 0;
    for (const char *at = buffer_string(&entry->text); *at; at = piece_at(resolver, at).end) {
        const struct piece piece = piece_at(resolver, at);
        if (piece.is_value && find_argument(arguments, piece.key) != shown++)
            return false;
    }
    return true;
}

/* Text from right to left is stored as it is shown, which can swap its values. */
static bool check_text(const struct resolver *resolver, const struct string_entry *entry,
                       bool *runs_leftwards, lcdkit_error *err)
{
    struct codes text = {0};
    struct flow *flows = text_compose(&entry->text, &text, err) ? flow_of(&text, err) : NULL;
    const bool ok = flows != NULL;
    for (size_t i = 0; ok && i < text.count; i++)
        *runs_leftwards |= flows[i].level % 2 == 1;
    if (ok && entry->mark != MARKED_PLAIN && has_conversion(&text) &&
        flood_admits(resolver->catalogue->faults->floods, "percent signs beside placeholders"))
        warn_at(resolver->catalogue->faults, entry->label, entry->at.line,
                "%s: the string has placeholders, so its %% is shown as a sign; if that is a "
                "value, write a placeholder such as {value}",
                entry->at.name);
    free(flows);
    codes_free(&text);
    return ok;
}

static void add_conversion(size_t index, bool is_numbered, const char *ending, struct buffer *out)
{
    buffer_byte(out, '%');
    if (is_numbered)
        buffer_printf(out, "%zu$", index + 1);
    buffer_text(out, ending);
}

/* With a precision of 0, printf takes a value and prints nothing. */
static void add_unshown(const struct resolver *resolver, const struct string_entry *entry,
                        const struct arguments *arguments, bool is_numbered, struct buffer *out)
{
    struct arguments own = {0};
    collect_arguments(resolver, entry, &own);
    for (size_t i = 0; i < arguments->count; i++) {
        const struct argument *argument = &arguments->items[i];
        if (find_argument(&own, argument->key) < own.count)
            continue;
        add_conversion(i, is_numbered, ".0s", out);
        if (!entry->is_untranslated &&
            flood_admits(resolver->catalogue->faults->floods, "missing placeholders"))
            warn_at(resolver->catalogue->faults, entry->label, entry->at.line,
                    "%s: it lacks the placeholder '%.*s' of %s:%zu, so it takes that value and "
                    "does not show it; use the same placeholders in all languages",
                    entry->at.name, span_length(argument->key), argument->key.start,
                    argument->first->label, argument->first->at.line);
    }
}

static bool spell(const struct resolver *resolver, const struct string_entry *entry,
                  const struct arguments *arguments, struct buffer *out, lcdkit_error *err)
{
    const bool is_screen = resolver->use == FOR_SCREENS, is_format = arguments->count && !is_screen;
    bool runs_leftwards = false;
    if (is_format && !check_text(resolver, entry, &runs_leftwards, err))
        return false;
    const bool is_numbered =
        (runs_leftwards && arguments->count > 1) || !is_in_order(resolver, entry, arguments);
    for (const char *at = buffer_string(&entry->text); *at; at = piece_at(resolver, at).end) {
        const struct piece piece = piece_at(resolver, at);
        if (piece.is_value && is_format)
            add_conversion(find_argument(arguments, piece.key), is_numbered, "s", out);
        else if (piece.name.start)
            buffer_printf(out, "{%s%.*s}",
                          piece.is_value && is_digit(*piece.name.start) ? "arg" : "",
                          span_length(piece.name), piece.name.start);
        else if (*at == '%' ? is_format : *at == '{' && (is_screen || resolver->glyphs->count))
            buffer_printf(out, "%c%c", *at, *at);
        else
            buffer_byte(out, (uint8_t)*at);
    }
    if (resolver->use == FOR_PRINTF)
        add_unshown(resolver, entry, arguments, is_numbered, out);
    return buffer_ok(out, err);
}

/* Takes over `text`. */
static void replace_text(const struct resolver *resolver, struct string_entry *entry,
                         struct buffer *text, bool has_values)
{
    if (text->size > MAX_STRING_BYTES) {
        fault_at(resolver->catalogue->faults, entry->label, entry->at.line,
                 "%s: with its conversions the text is past the limit of %d bytes; cut it into "
                 "several strings",
                 entry->at.name, MAX_STRING_BYTES);
        buffer_truncate(text, 0);
    }
    if (has_values && resolver->use != FOR_SCREENS)
        entry->mark = MARKED_FORMAT;
    buffer_free(&entry->text);
    entry->text = *text;
    entry->is_template = false;
}

static bool resolve_string(struct resolver *resolver, size_t index, lcdkit_error *err)
{
    const struct catalogue *catalogue = resolver->catalogue;
    struct arguments arguments = {0};
    for (size_t i = 0; i < catalogue->count; i++) {
        const struct string_entry *entry = &catalogue->languages[i].entries[index];
        if (!collect_arguments(resolver, entry, &arguments))
            return fail(err,
                        "%s:%zu: %s: it has more placeholders than the limit of %d; cut it into "
                        "several strings",
                        entry->label, entry->at.line, entry->at.name, MAX_PLACEHOLDERS);
    }
    if (arguments.count && resolver->format_count++ == 0)
        memcpy(resolver->first_format, arguments.items->first->at.name,
               sizeof resolver->first_format);
    /* The arguments point into the templates, so those stay until all are spelled. */
    struct buffer texts[MAX_LANGUAGES] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < catalogue->count; i++) {
        const struct string_entry *entry = &catalogue->languages[i].entries[index];
        ok = !entry->is_template || spell(resolver, entry, &arguments, &texts[i], err);
    }
    for (size_t i = 0; i < catalogue->count; i++) {
        struct string_entry *entry = &catalogue->languages[i].entries[index];
        if (entry->is_template)
            replace_text(resolver, entry, &texts[i], arguments.count > 0);
    }
    return ok;
}

/* The entry of the first language in which the string has a choice, or NULL. */
static const struct string_entry *find_choice(const struct catalogue *catalogue, size_t index)
{
    for (size_t i = 0; i < catalogue->count; i++)
        if (catalogue->languages[i].entries[index].has_choice)
            return &catalogue->languages[i].entries[index];
    return NULL;
}

static bool remove_choices(struct catalogue *catalogue, lcdkit_error *err)
{
    const size_t count = catalogue->languages->count;
    size_t kept = 0;
    for (size_t index = 0; index < count; index++) {
        const struct string_entry *choice = find_choice(catalogue, index);
        if (choice && flood_admits(catalogue->faults->floods, "plurals and selects"))
            warn_at(catalogue->faults, choice->label, choice->at.line,
                    "'%s' is left out, since the header cannot choose a form of a plural or a "
                    "select; give each form a key of its own",
                    choice->at.name);
        for (size_t i = 0; i < catalogue->count; i++) {
            struct string_entry *entries = catalogue->languages[i].entries;
            if (choice)
                buffer_free(&entries[index].text);
            else
                entries[kept] = entries[index];
        }
        kept += !choice;
    }
    for (size_t i = 0; i < catalogue->count; i++)
        catalogue->languages[i].count = kept;
    return kept > 0 || count == 0 ||
           fail(err, "%s: each string has a plural or a select; give each form a key of its own",
                catalogue->languages->label);
}

bool placeholders_resolve(struct catalogue *catalogue, enum placeholder_use use,
                          const struct strings *glyphs, lcdkit_error *err)
{
    struct resolver resolver = {.catalogue = catalogue, .use = use, .glyphs = glyphs};
    bool ok = remove_choices(catalogue, err);
    for (size_t i = 0; ok && i < catalogue->languages->count; i++)
        ok = resolve_string(&resolver, i, err);
    if (ok && resolver.format_count && use == FOR_PRINTF)
        note(catalogue->faults->notes,
             "%s: each placeholder becomes %%s, so give printf each value as a text; this applies "
             "to %zu string%s, from '%s' on",
             catalogue->languages->label, resolver.format_count, plural(resolver.format_count),
             resolver.first_format);
    return ok;
}
