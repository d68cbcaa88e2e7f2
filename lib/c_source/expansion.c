/* Replaces macros by their bodies, by the rules of C11 6.10.3. */
#include "c_source/macros.h"
#include "core/bounds.h"

/* One use of a macro. */
struct call {
    struct macro macro;
    struct token name;
    struct buffer tokens;                    /* of all arguments */
    size_t starts[MAX_MACRO_PARAMETERS + 1]; /* of each argument, and the end of the last */
};

static void refuse(struct macros *macros, struct token name, const char *cause)
{
    if (!macros->failed)
        error_set(macros->err, LCDKIT_ERROR_DATA,
                  "line %u: the macro %.*s %s; if the file compiles, run it through 'cc -E -C' "
                  "and convert the result",
                  name.line, (int)name.length, name.text, cause);
    macros->failed = true;
}

/* Counts work against the limits, so that time and memory stay in step with the file. */
static bool spend(struct macros *macros, const struct call *call, size_t tokens,
                  const struct buffer *list)
{
    if (tokens > macros->tokens_left || tokens_count(list) > MAX_MACRO_TOKENS || list->failed)
        refuse(macros, call->name, "expands to more tokens than the limit");
    macros->tokens_left -= min_size(tokens, macros->tokens_left);
    return !macros->failed;
}

void expansion_push(struct expansion *expansion, const struct buffer *list, size_t first,
                    size_t count)
{
    while (count-- > 0)
        tokens_add(&expansion->pending, tokens_at(list, first + count));
    expansion->macros->failed |= !buffer_ok(&expansion->pending, expansion->macros->err);
}

/* TOKEN_END if nothing is pending. */
static struct token pop(struct expansion *expansion)
{
    struct buffer *pending = &expansion->pending;
    while (pending->size) {
        const struct token token = tokens_at(pending, tokens_count(pending) - 1);
        pending->size -= sizeof token;
        if (token.kind != TOKEN_MACRO_END)
            return token;
        expansion->macros->items[token.index].is_expanding = false;
        expansion->macros->depth--;
    }
    return (struct token){.text = ""};
}

static struct token next_unexpanded(struct expansion *expansion)
{
    if (expansion->macros->failed)
        return (struct token){.text = ""};
    struct token token = pop(expansion);
    if (token.kind == TOKEN_END && expansion->more)
        return expansion->more(expansion->context);
    const struct macro *macro =
        token.kind == TOKEN_WORD ? macros_find(expansion->macros, token) : NULL;
    token.is_final |= macro && macro->is_expanding;
    return token;
}

static void read_arguments(struct expansion *expansion, struct call *call)
{
    const uint32_t wanted = call->macro.parameters;
    uint32_t count = 1;
    for (size_t depth = 0; spend(expansion->macros, call, 1, &call->tokens);) {
        const struct token token = next_unexpanded(expansion);
        if (token.kind == TOKEN_END)
            refuse(expansion->macros, call->name, "has no closing bracket");
        if (depth == 0 && token_is(token, ")"))
            break;
        depth += token_is(token, "(");
        depth -= token_is(token, ")");
        if (depth > 0 || !token_is(token, ",") || (call->macro.is_variadic && count == wanted))
            tokens_add(&call->tokens, token);
        else if (count < wanted)
            call->starts[count++] = tokens_count(&call->tokens);
        else
            refuse(expansion->macros, call->name, "is given too many arguments");
    }
    if (count + call->macro.is_variadic < wanted)
        refuse(expansion->macros, call->name, "is given too few arguments");
    for (; count <= wanted; count++)
        call->starts[count] = tokens_count(&call->tokens);
}

/* Adds the tokens that `text` spells, and frees it. */
static void add_made(struct macros *macros, const struct call *call, struct buffer *text,
                     struct buffer *out)
{
    macros->failed |= !spend(macros, call, text->size, out) || !buffer_ok(text, macros->err) ||
                      !strings_add(&macros->made_texts, buffer_string(text), macros->err);
    buffer_free(text);
    if (macros->failed)
        return;
    struct scanner scanner = {.at = macros->made_texts.items[macros->made_texts.count - 1],
                              .line = call->name.line};
    for (struct token token; (token = token_read(&scanner, true)).kind != TOKEN_END;)
        tokens_add(out, token);
}

static void add_as_string(struct macros *macros, const struct call *call, uint32_t parameter,
                          struct buffer *out)
{
    struct buffer text = {0};
    buffer_byte(&text, '"');
    for (size_t at = call->starts[parameter]; at < call->starts[parameter + 1]; at++) {
        const struct token token = tokens_at(&call->tokens, at);
        if (token.follows_space && at > call->starts[parameter])
            buffer_byte(&text, ' ');
        for (size_t i = 0; i < token.length; i++) {
            if (token.kind != TOKEN_SIGN && strchr("\"\\", token.text[i]))
                buffer_byte(&text, '\\');
            buffer_add(&text, token.text + i, 1);
        }
    }
    buffer_byte(&text, '"');
    add_made(macros, call, &text, out);
}

/* Joins `right` to the last token of `out`. */
static void paste(struct macros *macros, const struct call *call, struct token right,
                  struct buffer *out)
{
    const struct token left = tokens_at(out, tokens_count(out) - 1);
    struct buffer text = {0};
    buffer_add(&text, left.text, left.length);
    buffer_add(&text, right.text, right.length);
    out->size -= min_size(sizeof left, out->size);
    add_made(macros, call, &text, out);
}

static void add_unexpanded(struct macros *macros, const struct call *call, uint32_t parameter,
                           bool pastes, struct buffer *out)
{
    const size_t first = call->starts[parameter], end = call->starts[parameter + 1];
    /* In GNU C, `, ## __VA_ARGS__` drops the comma if there are no arguments. */
    if (pastes && call->macro.is_variadic && token_is(tokens_at(out, tokens_count(out) - 1), ",")) {
        out->size -= first == end ? sizeof(struct token) : 0;
        pastes = false;
    }
    for (size_t at = first; at < end && spend(macros, call, 1, out); at++) {
        if (pastes && at == first)
            paste(macros, call, tokens_at(&call->tokens, at), out);
        else
            tokens_add(out, tokens_at(&call->tokens, at));
    }
}

/* NOLINTBEGIN(misc-no-recursion): arguments hold macros, to at most MAX_C_NESTING levels. */
static void add_expanded(struct macros *macros, const struct call *call, uint32_t parameter,
                         struct buffer *out)
{
    struct expansion argument = {.macros = macros};
    const size_t first = call->starts[parameter], count = call->starts[parameter + 1] - first;
    expansion_push(&argument, &call->tokens, first, count);
    macros->depth++;
    spend(macros, call, count, out);
    for (struct token token;
         (token = expansion_next(&argument)).kind != TOKEN_END && spend(macros, call, 1, out);)
        tokens_add(out, token);
    macros->depth--;
    expansion_free(&argument);
}

static void substitute(struct macros *macros, const struct call *call, struct buffer *out)
{
    const size_t end = call->macro.first + call->macro.count;
    size_t operand_start = 0; /* in `out`, of what a ## would join to */
    bool follows_paste = false;
    for (size_t at = call->macro.first; at < end && spend(macros, call, 1, out); at++) {
        struct token token = tokens_at(&macros->bodies, at);
        const struct token next = tokens_at(&macros->bodies, at + 1 < end ? at + 1 : SIZE_MAX);
        token.line = call->name.line;
        operand_start = follows_paste || token_is(token, "##") ? operand_start : out->size;
        const bool pastes = follows_paste && out->size > operand_start;
        if (token_is(token, "#") && next.kind == TOKEN_PARAMETER) {
            add_as_string(macros, call, next.index, out);
            at++;
        } else if (token.kind == TOKEN_PARAMETER && (follows_paste || token_is(next, "##"))) {
            add_unexpanded(macros, call, token.index, pastes, out);
        } else if (token.kind == TOKEN_PARAMETER) {
            add_expanded(macros, call, token.index, out);
        } else if (pastes) {
            paste(macros, call, token, out);
        } else if (!token_is(token, "##")) {
            tokens_add(out, token);
        }
        follows_paste = token_is(token, "##");
    }
}

/* False if the name stays, as that of a function-like macro does without its brackets. */
static bool expand(struct expansion *expansion, struct token name, size_t index)
{
    struct macros *macros = expansion->macros;
    struct call call = {.macro = macros->items[index], .name = name};
    if (call.macro.is_function) {
        const struct token next = next_unexpanded(expansion);
        if (!token_is(next, "(")) {
            if (next.kind != TOKEN_END)
                tokens_add(&expansion->pending, next);
            return false;
        }
        read_arguments(expansion, &call);
    }
    if (macros->depth >= MAX_C_NESTING)
        refuse(macros, name, "is nested more deeply than the limit");
    struct buffer body = {0};
    substitute(macros, &call, &body);
    if (spend(macros, &call, 1, &body) && spend(macros, &call, 0, &expansion->pending)) {
        tokens_add(&expansion->pending,
                   (struct token){"", .index = (uint32_t)index, .kind = TOKEN_MACRO_END});
        expansion_push(expansion, &body, 0, tokens_count(&body));
        macros->items[index].is_expanding = true;
        macros->depth++;
    }
    buffer_free(&body);
    buffer_free(&call.tokens);
    return true;
}

struct token expansion_next(struct expansion *expansion)
{
    struct macros *macros = expansion->macros;
    for (;;) {
        const struct token token = next_unexpanded(expansion);
        const struct macro *macro =
            token.kind == TOKEN_WORD && !token.is_final ? macros_find(macros, token) : NULL;
        if (!macro)
            return token;
        const size_t doubt = macros->in_condition ? macro->doubt : macro->dispute;
        if (macros_is_past(macros, doubt))
            macros->used_doubt = doubt;
        if (!macro->is_defined || !expand(expansion, token, (size_t)(macro - macros->items)))
            return token;
    }
}
/* NOLINTEND(misc-no-recursion) */

void expansion_free(struct expansion *expansion)
{
    while (expansion->pending.size)
        pop(expansion);
    buffer_free(&expansion->pending);
}
