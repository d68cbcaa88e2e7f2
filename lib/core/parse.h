/* The small values that options hold. Failures are usage errors. No locale affects them. */
#ifndef CORE_PARSE_H
#define CORE_PARSE_H

#include "core/error.h"

/* Decimal, or hexadecimal after 0x. */
bool parse_int(const char *text, int32_t low, int32_t high, int32_t *value, lcdkit_error *err)
    PRIVATE_API(parse_int);
bool parse_real(const char *text, double low, double high, double *value, lcdkit_error *err);
/* "WxH", each from 1 to `high`. */
bool parse_size(const char *text, int32_t high, int32_t *width, int32_t *height, lcdkit_error *err);
/* Seconds, as "2", "0.5" or "2s", or "500ms". At most a day. */
bool parse_duration(const char *text, int32_t *ms, lcdkit_error *err);
/* The position of `text`, in any letter case, among `choices` such as "left|centre|right". */
bool parse_choice(const char *text, const char *choices, int32_t *index, lcdkit_error *err)
    PRIVATE_API(parse_choice);

/* Reads digits in `base` and moves past them. False if there are none or the value passes 2^31. */
bool scan_number(const char **text, int32_t base, int32_t *value) PRIVATE_API(scan_number);

/* Compare ASCII without regard to case. */
bool same_word(const char *a, const char *b);
bool starts_with_word(const char *text, const char *prefix) PRIVATE_API(starts_with_word);

/* Without regard to spaces and hyphens either, as fonts are named. */
bool same_name(const char *a, const char *b);
bool ends_with(const char *text, const char *suffix);
/* Whether `word` stands in the text, and not as a part of a longer name. Letter case counts. */
bool has_word(const char *text, const char *word);

static inline char ascii_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline char ascii_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline bool is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_word_character(int c)
{
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static inline bool is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* The number of edits between two words; a swap of neighbours is one. */
int32_t word_distance(const char *a, const char *b);

/* Finds the word that a mistyped one most likely meant. Start with only `word` set. */
struct nearest {
    const char *word;
    const char *best; /* NULL if no candidate is near */
    int32_t distance;
};
void nearest_offer(struct nearest *nearest, const char *candidate);

/* Walks a list such as "name,key=value,key=value". Start with only `rest` set. */
struct spec {
    const char *rest; /* NULL after the last item */
    char key[128];
    const char *value; /* inside `key`; NULL for an item with no '=' */
};
bool spec_next(struct spec *spec, lcdkit_error *err) PRIVATE_API(spec_next);
/* spec_next() for an item that must be key=value, with its key among `keys` ("a|b|c"). */
bool spec_next_setting(struct spec *spec, const char *keys, int32_t *index, lcdkit_error *err)
    PRIVATE_API(spec_next_setting);
/* Puts the key before a failure over its value. */
void spec_blame_key(const struct spec *spec, lcdkit_error *err) PRIVATE_API(spec_blame_key);

#endif
