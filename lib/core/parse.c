#include "core/parse.h"

#include <string.h>

#include "core/bounds.h"

bool scan_number(const char **text, int32_t base, int32_t *value)
{
    const char *at = *text;
    int64_t total = 0;
    for (;; at++) {
        const char c = ascii_lower(*at);
        const int32_t digit = is_digit(c) ? c - '0' : c >= 'a' && c <= 'f' ? c - 'a' + 10 : base;
        if (digit >= base)
            break;
        total = total * base + digit;
        if (total > INT32_MAX)
            return false;
    }
    if (at == *text)
        return false;
    *text = at;
    *value = (int32_t)total;
    return true;
}

bool parse_int(const char *text, int32_t low, int32_t high, int32_t *value, lcdkit_error *err)
{
    const int32_t sign = *text == '-' ? -1 : 1;
    const char *at = text + (sign < 0);
    const bool hex = starts_with_word(at, "0x");
    at += hex ? 2 : 0;
    int32_t number = 0;
    if (!scan_number(&at, hex ? 16 : 10, &number) || *at || sign * number < low ||
        sign * number > high)
        return fail_usage(err, "'%s' is not a whole number from %d to %d", text, low, high);
    *value = sign * number;
    return true;
}

static bool scan_real(const char **text, double *value)
{
    const char *at = *text;
    double digits = 0, scale = 1;
    bool any = false;
    for (bool fraction = false; is_digit(*at) || (*at == '.' && !fraction); at++) {
        if (*at == '.') {
            fraction = true;
            continue;
        }
        any = true;
        digits = digits * 10 + (*at - '0');
        scale *= fraction ? 10 : 1;
    }
    *value = digits / scale;
    const bool short_enough = at - *text < 40;
    *text = at;
    return any && short_enough;
}

bool parse_real(const char *text, double low, double high, double *value, lcdkit_error *err)
{
    const char *at = text;
    double number;
    if (!scan_real(&at, &number) || *at || number < low || number > high)
        return fail_usage(err, "'%s' is not a number from %g to %g", text, low, high);
    *value = number;
    return true;
}

bool parse_size(const char *text, int32_t high, int32_t *width, int32_t *height, lcdkit_error *err)
{
    const char *at = text;
    int32_t w = 0, h = 0;
    if (!scan_number(&at, 10, &w) || ascii_lower(*at++) != 'x' || !scan_number(&at, 10, &h) ||
        *at || w < 1 || h < 1)
        return fail_usage(err, "'%s' is not a size; write WIDTHxHEIGHT, such as 122x32", text);
    if (w > high || h > high)
        return fail_usage(err, "%s is past the limit of %d a side", text, high);
    *width = w;
    *height = h;
    return true;
}

bool parse_duration(const char *text, int32_t *ms, lcdkit_error *err)
{
    const char *unit = text;
    double number;
    const bool valid =
        scan_real(&unit, &number) && (!*unit || same_word(unit, "s") || same_word(unit, "ms"));
    number *= same_word(unit, "ms") ? 1 : 1000;
    if (!valid || number > (double)MAX_DURATION_MS)
        return fail_usage(err, "'%s' is not a time of at most a day; write 2, 0.5 or 500ms", text);
    *ms = (int32_t)(number + 0.5); /* NOLINT(bugprone-incorrect-roundings): never negative */
    return true;
}

bool parse_choice(const char *text, const char *choices, int32_t *index, lcdkit_error *err)
{
    const char *choice = choices;
    for (int32_t i = 0; *choice; i++) {
        const size_t length = strcspn(choice, "|");
        if (strlen(text) == length && starts_with_word(choice, text)) {
            *index = i;
            return true;
        }
        choice += length + (choice[length] == '|');
    }
    return fail_usage(err, "'%s' is not one of %s", text, choices);
}

bool starts_with_word(const char *text, const char *prefix)
{
    for (; *prefix; text++, prefix++)
        if (ascii_lower(*text) != ascii_lower(*prefix))
            return false;
    return true;
}

bool same_word(const char *a, const char *b)
{
    return strlen(a) == strlen(b) && starts_with_word(a, b);
}

bool same_name(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " -");
        b += strspn(b, " -");
        if (!*a || ascii_lower(*a) != ascii_lower(*b))
            return !*a && !*b;
    }
}

bool ends_with(const char *text, const char *suffix)
{
    return strlen(text) >= strlen(suffix) &&
           same_word(text + strlen(text) - strlen(suffix), suffix);
}

bool has_word(const char *text, const char *word)
{
    const size_t length = strlen(word);
    for (const char *at = strstr(text, word); at && length > 0; at = strstr(at + 1, word))
        if ((at == text || !is_word_character(at[-1])) && !is_word_character(at[length]))
            return true;
    return false;
}

int32_t word_distance(const char *a, const char *b)
{
    enum { LONGEST = 32 };
    const int32_t rows = (int32_t)min_size(strlen(a), LONGEST);
    const int32_t columns = (int32_t)min_size(strlen(b), LONGEST);
    int32_t cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int32_t i = 0; i <= rows; i++) {
        for (int32_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const bool differs = ascii_lower(a[i - 1]) != ascii_lower(b[j - 1]);
            cost[i][j] =
                min32(cost[i - 1][j - 1] + differs, min32(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = min32(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

void nearest_offer(struct nearest *nearest, const char *candidate)
{
    const size_t length = strlen(nearest->word);
    const bool abbreviated = length >= 3 && starts_with_word(candidate, nearest->word);
    const int32_t distance = abbreviated ? 1 : word_distance(nearest->word, candidate);
    if (distance <= (length > 4 ? 2 : 1) && (!nearest->best || distance < nearest->distance)) {
        nearest->best = candidate;
        nearest->distance = distance;
    }
}

bool spec_next(struct spec *spec, lcdkit_error *err)
{
    const char *item = spec->rest + strspn(spec->rest, " ");
    size_t length = strcspn(item, ",");
    spec->rest = item[length] ? item + length + 1 : NULL;
    while (length > 0 && item[length - 1] == ' ')
        length--;
    if (length >= sizeof spec->key)
        return fail_usage(err, "'%.20s...' is too long", item);
    memcpy(spec->key, item, length);
    spec->key[length] = '\0';
    char *equals = strchr(spec->key, '=');
    spec->value = equals ? equals + 1 : NULL;
    if (equals)
        *equals = '\0';
    return true;
}

bool spec_next_setting(struct spec *spec, const char *keys, int32_t *index, lcdkit_error *err)
{
    if (!spec_next(spec, err) || !parse_choice(spec->key, keys, index, err)) {
        spec->value = NULL; /* so that spec_blame_key() adds nothing */
        return false;
    }
    return spec->value || fail_usage(err, "'%s' needs a value, as %s=VALUE", spec->key, spec->key);
}

void spec_blame_key(const struct spec *spec, lcdkit_error *err)
{
    if (spec->value)
        error_prefix(err, "%s", spec->key);
}
