#include "screen/conditions.h"

#include <stdlib.h>
#include <string.h>

/* An end that is left out is open. */
static bool parse_span(const struct screen_value *value, char *text, struct condition *condition,
                       lcdkit_error *err)
{
    char *dots = strstr(text, "..");
    lcdkit_error ignored;
    if (!dots || value_parse(value, text, &condition->low, &ignored)) {
        const bool ok = value_parse(value, text, &condition->low, err);
        condition->high = condition->low;
        return ok;
    }
    *dots = '\0';
    condition->low = INT32_MIN;
    condition->high = INT32_MAX;
    return (!*text || value_parse(value, text, &condition->low, err)) &&
           (!dots[2] || value_parse(value, dots + 2, &condition->high, err)) &&
           (condition->low <= condition->high ||
            fail_usage(err, "the range ends below its start; write LOW..HIGH"));
}

static bool parse_condition(const struct value_list *values, char *text,
                            struct condition *condition, lcdkit_error *err)
{
    char *sign = strchr(text, '=');
    *condition = (struct condition){.is_negated = !sign};
    if (strcspn(text, "<>!") < strcspn(text, "="))
        return fail_usage(err, "write NAME, NAME=VALUE or NAME=LOW..HIGH; an end of a range may be "
                               "left out, as in level=80..");
    if (sign)
        *sign = '\0';
    if (!value_list_require(values, text, &condition->value, err))
        return false;
    const struct screen_value *value = &values->items[condition->value];
    if (sign && value->kind == VALUE_TEXT)
        return fail_usage(err, "a text cannot be compared; --if %s tests whether it is not empty",
                          text);
    return !sign || parse_span(value, sign + 1, condition, err);
}

bool conditions_parse(const struct value_list *values, struct item *item, lcdkit_error *err)
{
    const struct strings *texts = &item->options->item.conditions;
    if (texts->count > MAX_CONDITIONS)
        return fail(err, "the item has more conditions than the limit of %d", MAX_CONDITIONS);
    bool ok = true;
    for (size_t i = 0; ok && i < texts->count; i++) {
        char *text = copy_string(texts->items[i], err);
        ok = text && (parse_condition(values, text, &item->conditions[i], err) ||
                      fail_within(err, "--if %s", texts->items[i]));
        item->condition_count += ok;
        free(text);
    }
    return ok;
}

bool item_is_shown(const struct item *item, const struct readings *readings)
{
    for (size_t i = 0; i < item->condition_count; i++)
        if (readings->items[item->conditions[i].value].is_missing ||
            !condition_holds(&item->conditions[i],
                             readings->items[item->conditions[i].value].number))
            return false;
    return item_is_on(item, readings->items[SCREEN_VALUE].number);
}

bool item_allows(const struct item *item, int32_t value, int32_t number)
{
    for (size_t i = 0; i < item->condition_count; i++)
        if (item->conditions[i].value == value && !condition_holds(&item->conditions[i], number))
            return false;
    return value != SCREEN_VALUE || item_is_on(item, number);
}

static void narrow(struct interval *span, const struct item *item, int32_t value)
{
    if (value == SCREEN_VALUE && item->screen != EVERY_SCREEN)
        *span = (struct interval){max32(span->low, item->screen), min32(span->high, item->screen)};
    for (size_t i = 0; i < item->condition_count; i++) {
        const struct condition *condition = &item->conditions[i];
        if (condition->value == value && !condition->is_negated)
            *span = (struct interval){max32(span->low, condition->low),
                                      min32(span->high, condition->high)};
    }
}

struct interval allowed_span(const struct screen_file *file, const struct item *a,
                             const struct item *b, int32_t value)
{
    struct interval span = {file->values.items[value].low, file->values.items[value].high};
    narrow(&span, a, value);
    narrow(&span, b, value);
    /* A negated condition takes out only the number 0. */
    const bool allows_zero = item_allows(a, value, 0) && item_allows(b, value, 0);
    span.low += span.low == 0 && !allows_zero;
    span.high -= span.high == 0 && !allows_zero;
    return span;
}

static bool allows_some(const struct screen_file *file, const struct item *a, const struct item *b,
                        int32_t value)
{
    const struct interval span = allowed_span(file, a, b, value);
    return span.low <= span.high;
}

bool items_can_meet(const struct screen_file *file, const struct item *a, const struct item *b)
{
    bool can = allows_some(file, a, b, SCREEN_VALUE);
    for (size_t i = 0; i < a->condition_count; i++)
        can = can && allows_some(file, a, b, a->conditions[i].value);
    for (size_t i = 0; i < b->condition_count; i++)
        can = can && allows_some(file, a, b, b->conditions[i].value);
    return can;
}
