#include "strings/conversions.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"

struct scanner {
    const struct codes *text;
    size_t at;
    bool is_gettext;
};

/* The next character, if it is in `set`; else 0. */
static char take(struct scanner *scanner, const char *set)
{
    const uint32_t code =
        scanner->at < scanner->text->count ? scanner->text->items[scanner->at] : 0;
    if (code == 0 || code > '~' || !strchr(set, (int)code))
        return 0;
    scanner->at++;
    return (char)code;
}

/* -1 if there are no digits. */
static int32_t take_number(struct scanner *scanner)
{
    enum { LARGEST = 255 }; /* wider than any display */
    int32_t value = -1;
    for (char digit = take(scanner, "0123456789"); digit; digit = take(scanner, "0123456789"))
        value = min32(max32(value, 0) * 10 + digit - '0', LARGEST);
    return value;
}

/* The "2$" that names an argument by its position. */
static int32_t take_position(struct scanner *scanner)
{
    const size_t start = scanner->at;
    const int32_t position = take_number(scanner);
    if (position > 0 && take(scanner, "$"))
        return position;
    scanner->at = start;
    return NEXT_ARGUMENT;
}

static void take_flags(struct scanner *scanner, struct conversion *found)
{
    const char *const flags = scanner->is_gettext ? "-+ #0'I" : "-+ #0'";
    for (char flag = take(scanner, flags); flag; flag = take(scanner, flags))
        if (!strchr(found->flags, flag) && !strchr("'I", flag))
            found->flags[strlen(found->flags)] = flag;
}

static bool take_word(struct scanner *scanner, const char *word)
{
    struct scanner ahead = *scanner;
    for (; *word; word++)
        if (!take(&ahead, (const char[]){*word, '\0'}))
            return false;
    *scanner = ahead;
    return true;
}

/* What follows the "<PRI" of a macro of inttypes.h. Values of up to 16 bits are passed as an int.
 */
static void take_macro(struct scanner *scanner, struct conversion *found)
{
    static const char *const sizes[][2] = {
        {"8", ""},       {"16", ""},       {"32", "l"},       {"64", "ll"},  {"LEAST8", ""},
        {"LEAST16", ""}, {"LEAST32", "l"}, {"LEAST64", "ll"}, {"FAST8", ""}, {"FAST16", ""},
        {"FAST32", "l"}, {"FAST64", "ll"}, {"MAX", "j"},      {"PTR", "l"}};
    const char letter = take(scanner, "diouxX");
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        if (!take_word(scanner, sizes[i][0]))
            continue;
        snprintf(found->macro, sizeof found->macro, "%s", sizes[i][0]);
        snprintf(found->size, sizeof found->size, "%s", sizes[i][1]);
        found->letter = (char)(take(scanner, ">") ? letter : 0);
        return;
    }
}

static void take_size_and_letter(struct scanner *scanner, struct conversion *found)
{
    if (scanner->is_gettext && take_word(scanner, "<PRI")) {
        take_macro(scanner, found);
        return;
    }
    found->size[0] = take(scanner, scanner->is_gettext ? "hlLzjtqZ" : "hlLzjt");
    if (found->size[0] == 'h' || found->size[0] == 'l')
        found->size[1] = take(scanner, (const char[]){found->size[0], '\0'});
    else if (found->size[0] == 'q' || found->size[0] == 'Z')
        snprintf(found->size, sizeof found->size, "%s", found->size[0] == 'q' ? "ll" : "z");
    /* S is a string in flash for avr-libc. */
    found->letter = take(scanner, "diuoxXfFeEgGaAcsSpn");
}

static struct conversion read_conversion(const struct codes *text, size_t start, bool is_gettext)
{
    struct scanner scanner = {text, start + 1, is_gettext};
    struct conversion found = {.width = -1, .precision = -1};
    if (take(&scanner, "%"))
        return (struct conversion){.length = 2, .letter = '%'};
    found.value_argument = take_position(&scanner);
    take_flags(&scanner, &found);
    if (take(&scanner, "*"))
        found.width_argument = take_position(&scanner);
    else
        found.width = take_number(&scanner);
    if (take(&scanner, ".")) {
        found.precision_argument = take(&scanner, "*") ? take_position(&scanner) : 0;
        found.precision = found.precision_argument ? -1 : max32(take_number(&scanner), 0);
    }
    take_size_and_letter(&scanner, &found);
    found.length = scanner.at - start;
    return found.letter ? found : (struct conversion){.length = 1};
}

struct conversion conversion_at(const struct codes *text, size_t start)
{
    return read_conversion(text, start, false);
}

struct conversion gettext_conversion_at(const struct codes *text, size_t start)
{
    return read_conversion(text, start, true);
}

static bool is_one_of(const struct conversion *conversion, const char *letters)
{
    return conversion->letter && strchr(letters, conversion->letter);
}

void conversion_sample(const struct conversion *conversion, struct buffer *out)
{
    const int width = max32(conversion->width, 0), precision = conversion->precision;
    char format[sizeof conversion->flags + 8];
    snprintf(format, sizeof format, "%%%s*.*%c", conversion->flags, conversion->letter);
    if (is_one_of(conversion, "diuoxX"))
        buffer_printf(out, format, width, precision, 0);
    else if (is_one_of(conversion, "fFeEgGaA"))
        buffer_printf(out, format, width, precision, 0.0);
    else
        buffer_printf(out, "%*s", strchr(conversion->flags, '-') ? -width : width,
                      precision == 0 ? "" : "?");
}

int32_t conversion_longest(const struct conversion *conversion)
{
    enum {
        INT_CHARACTERS = 6,   /* -32768: a display seldom shows more, even where an int is larger */
        LONG_CHARACTERS = 11, /* -2147483648 */
    };
    struct buffer sample = {0};
    conversion_sample(conversion, &sample);
    const int32_t shortest = (int32_t)sample.size;
    buffer_free(&sample);
    if (is_one_of(conversion, "c"))
        return shortest;
    if (is_one_of(conversion, "sS"))
        return conversion->precision < 0 ? UNBOUNDED : max32(conversion->precision, shortest);
    /* A width says what the programmer expects, so only a sign or one more digit is counted. */
    const bool is_whole = is_one_of(conversion, "diuoxX");
    const int32_t decimals = is_whole || conversion->precision <= 0 ? 0 : conversion->precision + 1;
    if (conversion->width > decimals || (is_whole && conversion->precision > 0))
        return shortest + 1;
    return max32(shortest, decimals + (*conversion->size == 'l' && is_whole ? LONG_CHARACTERS
                                                                            : INT_CHARACTERS));
}

const char *conversion_characters(const struct conversion *conversion)
{
    static const char *const prints[][2] = {
        {"diuo", "0123456789- "},        {"xp", "0123456789abcdefx "},
        {"X", "0123456789ABCDEFX "},     {"fF", "0123456789-. "},
        {"eg", "0123456789+-.e "},       {"EG", "0123456789+-.E "},
        {"a", "0123456789+-.abcdefpx "}, {"A", "0123456789+-.ABCDEFPX "}};
    for (size_t i = 0; i < COUNT_OF(prints); i++)
        if (is_one_of(conversion, prints[i][0]))
            return prints[i][1];
    return "";
}

void conversion_type(const struct conversion *conversion, char type[TYPE_WORD_SIZE])
{
    const char *size = conversion->size;
    char letter = conversion->letter;
    if (is_one_of(conversion, "fFeEgGaA")) {
        size = *size == 'L' || size[1] == 'l' ? "L" : "";
        letter = 'f';
    } else if (is_one_of(conversion, "diuoxX")) {
        letter = is_one_of(conversion, "di") ? 'd' : 'u';
    }
    /* The size of every macro but PRIuMAX depends on the compiler. */
    if (*conversion->macro && *size != 'j')
        snprintf(type, TYPE_WORD_SIZE, "%%<PRI%c%s>", letter, conversion->macro);
    else
        snprintf(type, TYPE_WORD_SIZE, "%%%s%c", size, letter);
}
