#include "emit/names.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"

struct defined_name {
    char *text;
    const char *origin;
    bool is_reserved; /* fixed text may use a word many times */
    size_t order;
};

static void add(struct names *names, const char *text, size_t length, struct defined_name name)
{
    lcdkit_error ignored;
    struct defined_name *items = list_grow(names->items, names->count, sizeof *items, &ignored);
    if (items)
        names->items = items;
    name.text = items ? allocate(length + 1, 1, &ignored) : NULL;
    if (!name.text) {
        names->failed = true;
        return;
    }
    memcpy(name.text, text, length);
    name.order = names->count;
    items[names->count++] = name;
}

void names_record(struct names *names, const char *name, const char *origin)
{
    add(names, name, strlen(name), (struct defined_name){.origin = origin});
}

void names_reserve_word(struct names *names, const char *word)
{
    add(names, word, strlen(word), (struct defined_name){.is_reserved = true});
}

void names_reserve(struct names *names, const char *source)
{
    while (*source) {
        size_t length = 0;
        while (is_word_character(source[length]))
            length++;
        if (memchr(source, '_', length))
            add(names, source, length, (struct defined_name){.is_reserved = true});
        source += length ? length : 1;
    }
}

const char *names_defined_at(const struct names *names, size_t index)
{
    return names->items[index].is_reserved ? NULL : names->items[index].text;
}

bool names_repeat_from(const struct names *names, size_t first)
{
    for (size_t late = first; late < names->count; late++)
        for (size_t early = 0; early < first && !names->items[late].is_reserved; early++)
            if (strcmp(names->items[early].text, names->items[late].text) == 0)
                return true;
    return false;
}

void names_truncate(struct names *names, size_t count)
{
    while (names->count > count)
        free(names->items[--names->count].text);
}

static int compare_names(const void *a, const void *b)
{
    const struct defined_name *left = a, *right = b;
    const int by_text = strcmp(left->text, right->text);
    if (by_text != 0)
        return by_text;
    return left->order < right->order ? -1 : 1;
}

static bool is_icon(const struct defined_name *name)
{
    return name->origin && strcmp(name->origin, ICON_ORIGIN) == 0;
}

static bool report_clash(const struct defined_name *first, const struct defined_name *second,
                         lcdkit_error *err)
{
    const char *name = first->text, *origin = second->origin ? second->origin : first->origin;
    if (!origin)
        return fail(err, "the name %s clashes with one that the output needs; give another --name",
                    name);
    if (is_icon(first) || is_icon(second))
        return fail_usage(err,
                          "--icons: the macro %s clashes with another; give the icon a label of "
                          "its own, as in my_icon=NAME",
                          name);
    if (first->origin && second->origin && strcmp(first->origin, second->origin) != 0)
        return fail(err, "%s: the name %s clashes with one that is made for %s; rename one of them",
                    second->origin, name, first->origin);
    /* Two names that both begin with --name would clash under any other too. */
    return fail(err, "%s: the name %s clashes with one that the output needs; rename it%s", origin,
                name, first->is_reserved || second->is_reserved ? ", or give another --name" : "");
}

static bool is_repeat(const struct defined_name *name)
{
    return strcmp(name[-1].text, name->text) == 0 && !(name[-1].is_reserved && name->is_reserved);
}

bool names_check(struct names *names, const struct notes *notes, lcdkit_error *err)
{
    if (names->failed)
        return fail_memory(err);
    if (names->count > 1)
        qsort(names->items, names->count, sizeof *names->items, compare_names);
    const struct defined_name *clash = NULL;
    for (size_t i = 1; i < names->count; i++)
        if (is_repeat(&names->items[i]) && (!clash || names->items[i].order < clash->order))
            clash = &names->items[i];
    for (size_t i = 1; i < names->count; i++) {
        const struct defined_name *name = &names->items[i];
        lcdkit_error other;
        if (name != clash && is_repeat(name) && !report_clash(name - 1, name, &other))
            note(notes, FAULT_MARK "%s", other.message);
    }
    return !clash || report_clash(clash - 1, clash, err);
}

void names_free(struct names *names)
{
    names_truncate(names, 0);
    free(names->items);
    *names = (struct names){0};
}
