#include "screen/macro_names.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "screen/c_writer.h"

struct macro {
    struct c_name name; /* without the name of the header */
    const char *place;  /* NULL if every header has it */
    const char *word;   /* the choice, or the name of the value */
    bool is_choice;
    size_t order;
};

struct macro_list {
    struct macro *items;
    size_t count;
};

static void add(struct macro_list *list, struct macro macro)
{
    macro.order = list->count;
    list->items[list->count++] = macro;
}

static void add_about(struct macro_list *list, const struct screen_value *value, const char *ending,
                      const char *place)
{
    struct macro macro = {.place = place, .word = value->name};
    snprintf(macro.name.text, sizeof macro.name.text, "%s_%s", value->name, ending);
    for (char *c = macro.name.text; *c; c++)
        *c = ascii_upper(*c);
    add(list, macro);
}

static void add_macros(struct macro_list *list, const struct screen_value *value, const char *path)
{
    const char *place = value->place ? value->place : path;
    if (value->kind == VALUE_CHOICE)
        add_about(list, value, "choices", value->place);
    if (value->kind == VALUE_NUMBER) {
        add_about(list, value, "min", place);
        add_about(list, value, "max", place);
    }
    for (size_t i = 0; i < value->choices.count; i++)
        add(list,
            (struct macro){choice_suffix(value, (int32_t)i),
                           i < value->choice_places.count ? value->choice_places.items[i] : place,
                           value->choices.items[i], .is_choice = true});
}

static int compare_macros(const void *left, const void *right)
{
    const struct macro *a = left, *b = right;
    const int by_name = strcmp(a->name.text, b->name.text);
    return by_name ? by_name : (a->order > b->order) - (a->order < b->order);
}

static void report(const struct macro *first, const struct macro *second, struct faults *faults)
{
    lcdkit_error cause;
    if (!second->place || (first->is_choice && !second->is_choice)) {
        const struct macro *other = first;
        first = second;
        second = other;
    }
    if (!first->place || first->is_choice != second->is_choice)
        error_set(&cause, LCDKIT_ERROR_USAGE,
                  "in C, '%s' gives a macro that ends in _%s, and the header needs that name for "
                  "something else; rename it",
                  second->word, second->name.text);
    else
        error_set(&cause, LCDKIT_ERROR_USAGE,
                  "in C, '%s' and '%s' (%s) both give a macro that ends in _%s; rename one of "
                  "them%s",
                  second->word, first->word, first->place, second->name.text,
                  second->is_choice ? ", and use a string if it needs another label" : "");
    fault_take(faults, second->place, &cause);
}

bool check_macro_names(const struct value_list *values, const char *path, struct faults *faults,
                       lcdkit_error *err)
{
    size_t most = 1;
    for (size_t i = 0; i < values->count; i++)
        most += values->items[i].choices.count + 2;
    struct macro_list list = {.items = allocate(most, sizeof *list.items, err)};
    if (!list.items)
        return false;
    add(&list, (struct macro){.name = {"EXAMPLE_VALUES"}});
    for (size_t i = 0; i < values->count; i++)
        if (*values->items[i].name && !values->items[i].is_faulty)
            add_macros(&list, &values->items[i], path);
    qsort(list.items, list.count, sizeof *list.items, compare_macros);
    /* Two values of one name clash in all their macros, and that is one fault. */
    const char *told = NULL;
    for (const struct macro *macro = list.items + 1; macro < list.items + list.count; macro++) {
        if (strcmp(macro[-1].name.text, macro->name.text) != 0 || (told && macro->place == told))
            continue;
        report(macro - 1, macro, faults);
        told = macro->place;
    }
    free(list.items);
    return true;
}
