#include "screen/values.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "firmware/number.h"

struct screen_value *value_list_add(struct value_list *list, const char *name, lcdkit_error *err)
{
    if (list->count == FIRST_OWN_VALUE + MAX_SCREEN_VALUES) {
        error_set(err, LCDKIT_ERROR_DATA, "the file has more values than the limit of %d",
                  MAX_SCREEN_VALUES);
        return NULL;
    }
    struct screen_value *items = list_grow(list->items, list->count, sizeof *items, err);
    if (!items)
        return NULL;
    list->items = items;
    struct screen_value *value = &items[list->count++];
    snprintf(value->name, sizeof value->name, "%s", name);
    value->kind = VALUE_CHOICE;
    return value;
}

int32_t value_list_find(const struct value_list *list, const char *name)
{
    for (size_t i = 0; *name && i < list->count; i++)
        if (strcmp(list->items[i].name, name) == 0)
            return (int32_t)i;
    return -1;
}

bool value_list_require(const struct value_list *list, const char *name, int32_t *index,
                        lcdkit_error *err)
{
    *index = value_list_find(list, name);
    if (*index >= 0)
        return !list->items[*index].is_faulty || fail_as_told(err);
    if (strcmp(name, "language") == 0 && list->items[LANGUAGE_VALUE].is_faulty)
        return fail_as_told(err);
    if (strcmp(name, "language") == 0)
        return fail_usage(err, "the file has no languages; name their files in a 'strings' line");
    if (strcmp(name, "time_ms") == 0)
        return fail_usage(err,
                          "only animations and scrolling follow time_ms; declare a value of your "
                          "own, and let your program change it");
    struct nearest nearest = {.word = name};
    for (size_t i = 0; i < list->count; i++)
        if (*list->items[i].name)
            nearest_offer(&nearest, list->items[i].name);
    if (nearest.best)
        return fail_usage(err, "no value is named '%s'; did you mean '%s'?", name, nearest.best);
    return fail_usage(
        err, "no value is named '%s'; declare it in the file, as in 'value %s 0..100'", name, name);
}

void value_list_free(struct value_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        struct screen_value *value = &list->items[i];
        free(value->place);
        lcdkit_options_free(value->options);
        strings_free(&value->choices);
        strings_free(&value->choice_places);
        codes_free(&value->characters);
    }
    free(list->items);
}

/* A number as it is written: its digits without the point, and how many of them follow it. */
struct decimal {
    int64_t digits;
    int32_t decimals;
};

/* Far past every range, and far from overflow after scaling. */
static const int64_t huge_number = 1000000000000;

static bool scan_decimal(const char *at, const char *end, struct decimal *number)
{
    const bool is_negative = *at == '-';
    bool has_point = false, has_digit = false;
    *number = (struct decimal){0};
    for (at += is_negative || *at == '+'; at < end; at++) {
        if (*at == '.' && !has_point) {
            has_point = true;
        } else if (!is_digit(*at)) {
            return false;
        } else if (number->digits < huge_number && number->decimals < 2 * MAX_DECIMALS) {
            number->digits = number->digits * 10 + (*at - '0');
            number->decimals += has_point;
        }
        has_digit |= is_digit(*at);
    }
    number->digits *= is_negative ? -1 : 1;
    return has_digit;
}

/* Rounds half away from zero. */
static int64_t with_decimals(struct decimal number, int32_t decimals)
{
    int64_t size = llabs(number.digits);
    for (; number.decimals < decimals && size < huge_number; number.decimals++)
        size *= 10;
    for (; number.decimals > decimals; number.decimals--)
        size = (size + (number.decimals == decimals + 1 ? 5 : 0)) / 10;
    return number.digits < 0 ? -size : size;
}

static bool declare_number(struct screen_value *value, const char *type, const char *dots,
                           lcdkit_error *err)
{
    struct decimal low, high;
    if (!scan_decimal(type, dots, &low) || !scan_decimal(dots + 2, dots + strlen(dots), &high))
        return fail_usage(
            err, "'%s' is not a range; write LOW..HIGH, such as 0..100 or -40.0..125.0", type);
    const int32_t decimals = max32(low.decimals, high.decimals);
    const int64_t ends[] = {with_decimals(low, decimals), with_decimals(high, decimals)};
    if (decimals > MAX_DECIMALS || ends[0] < -MAX_SCREEN_NUMBER || ends[1] > MAX_SCREEN_NUMBER)
        return fail_usage(err,
                          "the range %s is past the limit of 9 digits, of which %d may be decimals",
                          type, MAX_DECIMALS);
    if (ends[0] >= ends[1])
        return fail_usage(err, "the range %s must end above its start; write LOW..HIGH", type);
    value->kind = VALUE_NUMBER;
    value->decimals = decimals;
    value->low = (int32_t)ends[0];
    value->high = (int32_t)ends[1];
    return true;
}

bool value_add_choice(struct screen_value *value, const char *choice, lcdkit_error *err)
{
    for (size_t i = 0; i < value->choices.count; i++)
        if (strcmp(value->choices.items[i], choice) == 0)
            return fail_usage(err, "the %s '%s' is there twice; rename one of them",
                              value->place ? "choice" : value->name, choice);
    if (value->choices.count == MAX_CHOICES)
        return fail(err, "there are more %ss than the limit of %d",
                    value->place ? "choice" : value->name, MAX_CHOICES);
    value->high = (int32_t)value->choices.count;
    return strings_add(&value->choices, choice, err);
}

static bool declare_choices(struct screen_value *value, const char *list, lcdkit_error *err)
{
    for (const char *at = list;; at++) {
        char choice[MAX_CHOICE_BYTES + 1];
        at += strspn(at, " ");
        const size_t whole = strcspn(at, ",");
        size_t length = whole;
        while (length > 0 && at[length - 1] == ' ')
            length--;
        if (length == 0 || length > MAX_CHOICE_BYTES)
            return fail_usage(err,
                              "each choice needs 1 to %d bytes; write the choices with commas and "
                              "no spaces between them, such as off,heat,cool",
                              MAX_CHOICE_BYTES);
        snprintf(choice, sizeof choice, "%.*s", (int)length, at);
        if (!value_add_choice(value, choice, err))
            return false;
        at += whole;
        if (!*at)
            return true;
    }
}

bool value_declare(struct screen_value *value, const char *type, lcdkit_error *err)
{
    const char *dots = strstr(type, "..");
    if (strcmp(type, "text") == 0) {
        value->kind = VALUE_TEXT;
        value->high = 1;
        return true;
    }
    /* 0,5..9,5 is a range with the wrong sign for its decimals, and not three choices. */
    if (dots && (!strchr(type, ',') || strspn(type, "0123456789+-.,") == strlen(type)))
        return declare_number(value, type, dots, err);
    if (!strchr(type, ','))
        return fail_usage(err,
                          "'%s' is no kind of value; write a range such as 0..100, choices such as "
                          "off,on, or the word text",
                          type);
    return declare_choices(value, type, err);
}

static bool parse_choice_of(const struct screen_value *value, const char *text, int32_t *number,
                            lcdkit_error *err)
{
    struct buffer list = {0};
    for (*number = 0; *number <= value->high; ++*number)
        if (strcmp(value->choices.items[*number], text) == 0)
            return true;
    for (size_t i = 0; i < value->choices.count; i++)
        buffer_join(&list, ", ", value->choices.items[i]);
    error_set(err, LCDKIT_ERROR_USAGE, "'%s' is not a choice of %s; its choices are %s", text,
              value->name, buffer_string(&list));
    buffer_free(&list);
    return false;
}

bool value_parse(const struct screen_value *value, const char *text, int32_t *number,
                 lcdkit_error *err)
{
    struct decimal decimal;
    if (value->kind == VALUE_CHOICE)
        return parse_choice_of(value, text, number, err);
    if (!scan_decimal(text, text + strlen(text), &decimal))
        return fail_usage(err, "%s is a number, and '%s' is not one; write it like 12 or -3.5",
                          value->name, text);
    const int64_t scaled = with_decimals(decimal, value->decimals);
    *number = (int32_t)(scaled > INT32_MAX ? INT32_MAX : scaled < -INT32_MAX ? -INT32_MAX : scaled);
    return true;
}

void value_spell(const struct screen_value *value, int32_t number, struct buffer *out)
{
    char digits[LCD_NUMBER_SIZE];
    buffer_text(out, value->kind == VALUE_CHOICE
                         ? value->choices.items[number]
                         : lcd_format_number(digits, number, (uint8_t)value->decimals, 0));
}
