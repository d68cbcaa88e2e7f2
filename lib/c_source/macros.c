#include "c_source/macros.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"

struct macro *macros_find(const struct macros *macros, struct token name)
{
    const size_t number = name_table_find(&macros->names, name.text, name.length);
    return number ? &macros->items[number - 1] : NULL;
}

bool macros_is_past(const struct macros *macros, size_t doubt)
{
    return doubt && !macros->doubts[doubt - 1].is_open;
}

/* Returns the place in `line` where the body begins. */
static size_t read_parameters(const struct buffer *line, struct macro *macro, struct token *names)
{
    size_t at = 2;
    for (; at < tokens_count(line) && !token_is(tokens_at(line, at), ")"); at++) {
        struct token token = tokens_at(line, at);
        macro->is_variadic = token_is(token, "...");
        if (macro->is_variadic && tokens_at(line, at - 1).kind != TOKEN_WORD)
            token = (struct token){"__VA_ARGS__", sizeof "__VA_ARGS__" - 1, .kind = TOKEN_WORD};
        if (token.kind == TOKEN_WORD && macro->parameters < MAX_MACRO_PARAMETERS)
            names[macro->parameters++] = token;
    }
    return at + 1;
}

static void read_body(struct macros *macros, const struct buffer *line, struct macro *macro)
{
    struct token names[MAX_MACRO_PARAMETERS];
    macro->is_function = token_is(tokens_at(line, 1), "(") && !tokens_at(line, 1).follows_space;
    macro->first = tokens_count(&macros->bodies);
    for (size_t at = macro->is_function ? read_parameters(line, macro, names) : 1;
         at < tokens_count(line); at++) {
        struct token token = tokens_at(line, at);
        for (uint32_t i = 0; token.kind == TOKEN_WORD && i < macro->parameters; i++)
            if (token_equals(token, names[i])) {
                token.kind = TOKEN_PARAMETER;
                token.index = i;
            }
        tokens_add(&macros->bodies, token);
    }
    macro->count = tokens_count(&macros->bodies) - macro->first;
}

static bool have_same_body(const struct macros *macros, const struct macro *a,
                           const struct macro *b)
{
    bool same = a->count == b->count && a->parameters == b->parameters;
    for (size_t i = 0; same && i < a->count; i++) {
        const struct token ours = tokens_at(&macros->bodies, a->first + i),
                           theirs = tokens_at(&macros->bodies, b->first + i);
        same = token_equals(ours, theirs) && ours.index == theirs.index;
    }
    return same;
}

static void watch_widths(struct macros *macros, struct token name)
{
    char end[sizeof "width"];
    const size_t length = min_size(name.length, sizeof end - 1);
    memcpy(end, name.text + name.length - length, length);
    end[length] = '\0';
    if (!same_word(end, "width"))
        return;
    macros->has_several_widths |=
        macros->last_width && !token_equals(macros->items[macros->last_width - 1].name, name);
    macros->last_width = macros->count;
}

void macros_set(struct macros *macros, const struct buffer *line, bool defines, size_t doubt)
{
    struct macro macro = {.name = tokens_at(line, 0), .is_defined = defines, .doubt = doubt};
    if (defines)
        read_body(macros, line, &macro);
    const struct macro *old = macros_find(macros, macro.name);
    if (doubt && old) {
        const bool differs =
            old->is_defined && old->doubt != doubt && !have_same_body(macros, old, &macro);
        macro.dispute = differs || old->dispute ? doubt : 0;
    }
    struct macro *items = list_grow(macros->items, macros->count, sizeof *items, macros->err);
    if (items) {
        macros->items = items;
        items[macros->count++] = macro;
        if (defines)
            watch_widths(macros, macro.name);
    }
    macros->failed |= !items || !buffer_ok(&macros->bodies, macros->err) ||
                      !name_table_set(&macros->names, macro.name.text, macro.name.length,
                                      macros->count, macros->err);
}

void macros_free(struct macros *macros)
{
    free(macros->items);
    free(macros->doubts);
    name_table_free(&macros->names);
    buffer_free(&macros->bodies);
    strings_free(&macros->made_texts);
}
