#include "strings/conversions.h"

#include <string.h>

#include "core/parse.h"

struct conversion {
    size_t length, type_at; /* the type is its size and its letter */
    int32_t width, precision, stars;
    bool has_sign;
    char letter;
};

static bool is_among(const struct codes *text, size_t at, const char *set)
{
    return at < text->count && text->items[at] > 0 && text->items[at] < 0x80 &&
           strchr(set, (int)text->items[at]);
}

static int32_t read_number(const struct codes *text, size_t *at, struct conversion *conversion)
{
    enum { WIDEST = 255 };
    int32_t value = 0;
    conversion->stars += is_among(text, *at, "*");
    *at += is_among(text, *at, "*");
    for (; is_among(text, *at, "0123456789"); ++*at)
        value = min32(value * 10 + (int32_t)text->items[*at] - '0', WIDEST);
    return value;
}

static struct conversion conversion_at(const struct codes *text, size_t start)
{
    struct conversion found = {.precision = -1};
    size_t at = start + 1;
    if (text->items[start] != '%')
        return found;
    if (is_among(text, at, "%"))
        return (struct conversion){.length = 2, .letter = '%'};
    for (; is_among(text, at, "-+#0"); at++)
        found.has_sign |= text->items[at] == '+';
    found.width = read_number(text, &at, &found);
    if (is_among(text, at, ".")) {
        at++;
        found.precision = read_number(text, &at, &found);
    }
    for (found.type_at = at; at < found.type_at + 2 && is_among(text, at, "hlLzjt");)
        at++;
    if (is_among(text, at, "diuoxXfFeEgGcsS")) {
        found.letter = (char)text->items[at];
        found.length = at + 1 - start;
    }
    return found;
}

size_t conversion_length(const struct codes *text, size_t at)
{
    return conversion_at(text, at).length;
}

static bool add_sample(struct conversion conversion, struct codes *filled, lcdkit_error *err)
{
    const bool is_number = !strchr("%csS", conversion.letter);
    const int32_t decimals = !strchr("fFeE", conversion.letter) ? 0
                             : conversion.precision < 0         ? 6
                                                                : conversion.precision,
                  length = max32(conversion.width,
                                 conversion.has_sign + 1 + (decimals ? decimals + 1 : 0));
    bool ok = true;
    for (int32_t i = 0; ok && i < length; i++)
        ok = codes_add(filled,
                       conversion.letter == '%'                 ? '%'
                       : !is_number                             ? '?'
                       : conversion.has_sign && i == 0          ? '+'
                       : decimals && i == length - decimals - 1 ? '.'
                                                                : '0',
                       err);
    return ok;
}

bool conversions_fill(const struct codes *text, struct codes *filled, lcdkit_error *err)
{
    bool ok = true;
    for (size_t at = 0; ok && at < text->count;) {
        const struct conversion conversion = conversion_at(text, at);
        ok = conversion.length ? add_sample(conversion, filled, err)
                               : codes_add(filled, text->items[at], err);
        at += conversion.length ? conversion.length : 1;
    }
    return ok;
}

void conversions_spell(const struct codes *text, struct buffer *out)
{
    for (size_t at = 0; at < text->count;) {
        const struct conversion conversion = conversion_at(text, at);
        at += conversion.length ? conversion.length : 1;
        if (!conversion.length || conversion.letter == '%')
            continue;
        buffer_printf(out, "%s%%%.*s", out->size ? " " : "", conversion.stars, "**");
        for (size_t i = conversion.type_at; i < at; i++)
            buffer_byte(out, (uint8_t)text->items[i]);
    }
}

static const char *characters_of(char letter)
{
    static const char *const prints[][2] = {{"diuo", "- "}, {"x", "abcdefx "}, {"X", "ABCDEFX "},
                                            {"fF", "-. "},  {"eg", "+-.e "},   {"EG", "+-.E "}};
    for (size_t i = 0; letter && i < COUNT_OF(prints); i++)
        if (strchr(prints[i][0], letter))
            return prints[i][1];
    return "";
}

bool conversions_characters(const struct codes *text, struct codes *characters, lcdkit_error *err)
{
    bool ok = true;
    for (size_t at = 0; ok && at < text->count;) {
        const struct conversion conversion = conversion_at(text, at);
        const char *more = characters_of(conversion.letter);
        for (uint32_t digit = '0'; ok && *more && digit <= '9'; digit++)
            ok = codes_add(characters, digit, err);
        for (; ok && *more; more++)
            ok = codes_add(characters, (uint32_t)*more, err);
        at += conversion.length ? conversion.length : 1;
    }
    return ok;
}
