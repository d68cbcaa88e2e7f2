#include "strings/json_text.h"

#include <stdio.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "strings/string_file.h"

/* Each $NAME$ searches them all. A real message has a few dozen at most. */
enum { MOST_PLACEHOLDER_NODES = 500 };

/* Appends the byte at `at`, and returns what follows it. */
static const char *add_plain(const char *at, struct buffer *out)
{
    if (*at == '{')
        buffer_text(out, "{{");
    else if (*at != '\r' || at[1] != '\n')
        buffer_byte(out, (uint8_t)*at);
    return at + 1;
}

static const char *after_spaces(const char *at)
{
    return at + strspn(at, " \t\r\n");
}

/* A word, or a path such as user.name. */
static struct span name_at(const char *start)
{
    const char *end = start;
    while (is_word_character(*end) ||
           (end > start && (*end == '.' || *end == '-') && is_word_character(end[1])))
        end++;
    return (struct span){start, end};
}

struct braces {
    struct span name;
    struct span padding; /* the :02 of {minutes:02}, which a screen understands */
    const char *end;     /* NULL if the braces are plain text */
    bool is_choice;
};

/* `at` follows the opening, which is {{ for i18next, and { for the others. */
static struct braces braces_at(const char *at, const char *closing)
{
    const bool is_i18next = closing[1] != '\0';
    struct braces braces = {.name = name_at(after_spaces(at + (is_i18next && *at == '-')))};
    if (braces.name.start == braces.name.end)
        return braces;
    at = braces.name.end;
    braces.padding = (struct span){at, *at == ':' ? at + 1 + strspn(at + 1, "0123456789") : at};
    at = after_spaces(braces.padding.end);
    if (*at == ',') {
        const struct span type = name_at(after_spaces(at + 1));
        braces.is_choice = span_is_one_of(type, "plural|select|selectordinal|choice");
        if (is_i18next || span_is_one_of(type, "number|date|time|spellout|ordinal|duration"))
            at += strcspn(at, "{}");
    }
    if (strncmp(at, closing, strlen(closing)) == 0)
        braces.end = at + strlen(closing);
    return braces;
}

static void add_braces(const struct braces *braces, struct buffer *out)
{
    buffer_byte(out, '{');
    for (const char *c = braces->name.start; c < braces->name.end; c++)
        buffer_byte(out, (uint8_t)(is_word_character(*c) ? *c : '_'));
    buffer_printf(out, "%.*s}", span_length(braces->padding), braces->padding.start);
}

/* vue-i18n writes a special sign as {'@'}. Returns what follows, or NULL if there is none here. */
static const char *add_literal(const char *at, struct buffer *out)
{
    const char *const end = at[0] == '{' && at[1] == '\'' ? strchr(at + 2, '\'') : NULL;
    if (!end || end[1] != '}')
        return NULL;
    for (at += 2; at < end;)
        at = add_plain(at, out);
    return end + 2;
}

bool template_from_braces(const char *text, bool has_percent_form, struct buffer *out)
{
    for (const char *at = text; *at && out->size <= MAX_STRING_BYTES;) {
        const char *const opening = at + (has_percent_form && *at == '%');
        struct braces braces = {0};
        if (at[0] == '{' && at[1] == '{')
            braces = braces_at(at + 2, "}}");
        else if (*opening == '{')
            braces = braces_at(opening + 1, "}");
        if (braces.is_choice)
            return false;
        if (braces.end)
            add_braces(&braces, out);
        const char *const next = braces.end ? braces.end : add_literal(at, out);
        at = next ? next : add_plain(at, out);
    }
    return true;
}

/* The NAME of $NAME$, or an empty span. */
static struct span dollar_name_at(const char *at)
{
    const char *end = at + 1;
    while (*at == '$' && (is_word_character(*end) || *end == '@'))
        end++;
    const bool is_name = *at == '$' && *end == '$';
    return is_name ? (struct span){at + 1, end} : (struct span){at, at};
}

static bool is_argument(const char *at)
{
    return at[0] == '$' && at[1] >= '1' && at[1] <= '9';
}

/* Appends one byte, one argument or the sign of $$. `name` may be empty. */
static const char *add_dollar_piece(const char *at, struct span name, struct buffer *out)
{
    if (is_argument(at)) {
        buffer_printf(out, "{%c%s", at[1], name.start < name.end ? "=" : "");
        for (const char *c = name.start; c < name.end; c++)
            buffer_byte(out, (uint8_t)ascii_lower(*c));
        buffer_byte(out, '}');
        return at + 2;
    }
    if (at[0] != '$' || at[1] != '$')
        return add_plain(at, out);
    buffer_byte(out, '$');
    return at + 2;
}

static const char *content_of(const struct json_node *placeholders, struct span name)
{
    char key[LONGEST_STRING_NAME + 1];
    snprintf(key, sizeof key, "%.*s", span_length(name), name.start);
    const struct json_node *found =
        placeholders ? node_member(placeholders, key, NODE_OBJECT) : NULL;
    const struct json_node *content = found ? node_member(found, "content", NODE_STRING) : NULL;
    return content ? content->text : NULL;
}

bool template_from_dollars(const char *text, const struct json_node *placeholders,
                           struct buffer *out, lcdkit_error *err)
{
    if (placeholders && placeholders->size > MOST_PLACEHOLDER_NODES)
        return fail(err,
                    "its \"placeholders\" are past the limit of %d values; remove those that the "
                    "text does not use",
                    MOST_PLACEHOLDER_NODES);
    for (const char *at = text; *at && out->size <= MAX_STRING_BYTES;) {
        const struct span name = dollar_name_at(at);
        const char *content = name.start < name.end ? content_of(placeholders, name) : NULL;
        /* In $1$2 the 1 is no name. */
        if (!content && name.start < name.end && !is_digit(*name.start))
            return fail(err,
                        "$%.*s$ has no content in \"placeholders\"; add it there, or write a "
                        "dollar sign as $$",
                        span_length(name), name.start);
        for (const char *c = content; c && *c;)
            c = add_dollar_piece(c, name, out);
        at = content ? name.end + 1 : add_dollar_piece(at, span_of(""), out);
    }
    return true;
}
