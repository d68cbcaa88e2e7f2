/*
 * Jansson checks the syntax and decodes the strings. It keeps no lines and has no limit on memory,
 * so a plain scan of the tokens goes before it and beside it.
 */
#include "strings/json_tree.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "strings/string_file.h"

const struct json_node *node_member(const struct json_node *object, const char *key,
                                    enum node_kind kind)
{
    for (const struct json_node *member = object + 1; member < node_end(object);
         member = node_end(member))
        if (member->kind == kind && same_word(member->key, key))
            return member;
    return NULL;
}

void json_tree_free(struct json_tree *tree)
{
    for (size_t i = 0; i < tree->count; i++) {
        free(tree->nodes[i].key);
        free(tree->nodes[i].text);
    }
    free(tree->nodes);
    *tree = (struct json_tree){0};
}

static bool unavailable(const char *label, const char *cause, lcdkit_error *err)
{
    return fail(err,
                "%s: this is JSON, and %s; install Jansson, or export the translations as .po "
                "files or as one .csv file",
                label, cause);
}

#ifdef HAVE_JSON
#include <jansson.h>

#include "os/lazy_load.h"

/* clang-format off */
#define JANSSON(X) \
    X(json_loads) X(json_delete) X(json_object_iter) X(json_object_iter_next) \
    X(json_object_iter_key) X(json_object_iter_value) X(json_array_size) X(json_array_get) \
    X(json_string_value)
/* clang-format on */

struct scanner {
    char *at;
    size_t line;
};

struct builder {
    struct {
        LAZY_FUNCTIONS(JANSSON)
    } lib;
    struct scanner scanner;
    struct json_tree *tree;
};

/* 0 if no whole comment begins here. */
static size_t comment_length(const char *at)
{
    if (at[0] == '/' && at[1] == '/')
        return strcspn(at, "\n");
    const char *end = at[0] == '/' && at[1] == '*' ? strstr(at + 2, "*/") : NULL;
    return end ? (size_t)(end + 2 - at) : 0;
}

/* Overwrites the comments that it passes with spaces. */
static void skip_gap(struct scanner *scanner)
{
    for (;; scanner->at++) {
        for (size_t i = comment_length(scanner->at); i > 0; i--)
            scanner->at[i - 1] = scanner->at[i - 1] == '\n' ? '\n' : ' ';
        if (!is_space(*scanner->at) && *scanner->at != ',' && *scanner->at != ':')
            return;
        scanner->line += *scanner->at == '\n';
    }
}

/* A string, a word or a bracket. It is empty at the end, and at a slash that begins no comment. */
static struct span next_token(struct scanner *scanner)
{
    skip_gap(scanner);
    char *const start = scanner->at, *end = start;
    if (*start == '"') {
        for (end++; *end && *end != '"'; end++)
            end += *end == '\\' && end[1];
        end += *end == '"';
    } else {
        end += *start && strchr("{}[]", *start) ? 1 : strcspn(start, " \t\n,:{}[]\"/");
    }
    scanner->at = end;
    return (struct span){start, end};
}

static bool check_limits(const char *label, struct scanner scanner, lcdkit_error *err)
{
    int32_t depth = 0, count = 0;
    for (struct span token = next_token(&scanner); token.start < token.end && depth >= 0;
         token = next_token(&scanner)) {
        const bool closes = *token.start == '}' || *token.start == ']';
        depth += (*token.start == '{' || *token.start == '[') - closes;
        count += !closes;
        if (depth > MAX_JSON_DEPTH)
            return fail(err, "%s:%zu: it is nested past the limit of %d levels; use fewer levels",
                        label, scanner.line, MAX_JSON_DEPTH);
        if (count > MAX_JSON_ITEMS)
            return fail(err,
                        "%s:%zu: it is past the limit of %d keys and values; keep only the "
                        "strings that the firmware shows",
                        label, scanner.line, MAX_JSON_ITEMS);
    }
    return true;
}

static bool fail_syntax(const char *label, const json_error_t *error, lcdkit_error *err)
{
    const enum json_error_code code = json_error_code(error);
    if (code == json_error_out_of_memory || error->line < 1)
        return fail_memory(err);
    if (code == json_error_null_character || code == json_error_null_byte_in_key)
        return fail(err, "%s:%d: \\u0000 would end the string in C; remove it", label, error->line);
    if (code == json_error_duplicate_key)
        return fail(err, "%s:%d: %s; an earlier key is the same, so remove or rename one of them",
                    label, error->line, error->text);
    const char *advice = strstr(error->text, "invalid Unicode '")
                             ? "that is half of a surrogate pair, so write the character itself"
                             : "look for a comma, a quote or a bracket that is missing or extra";
    return fail(err, "%s:%d: this is not valid JSON at column %d: %s; %s", label, error->line,
                error->column, error->text, advice);
}

static enum node_kind kind_of(const json_t *value)
{
    if (json_is_object(value) || json_is_array(value))
        return json_is_object(value) ? NODE_OBJECT : NODE_ARRAY;
    if (json_is_string(value) || json_is_number(value))
        return json_is_string(value) ? NODE_STRING : NODE_NUMBER;
    return json_is_null(value) ? NODE_NULL : NODE_BOOLEAN;
}

/* Takes the key and the first token of the value from the scanner. */
static bool add_node(struct builder *builder, const char *key, bool is_member, const json_t *value,
                     lcdkit_error *err)
{
    struct json_tree *tree = builder->tree;
    struct json_node *nodes = list_grow(tree->nodes, tree->count, sizeof *nodes, err);
    if (!nodes)
        return false;
    tree->nodes = nodes;
    struct json_node *node = &nodes[tree->count++];
    struct span token = next_token(&builder->scanner);
    *node = (struct json_node){.kind = kind_of(value), .line = builder->scanner.line};
    if (is_member)
        token = next_token(&builder->scanner);
    struct buffer text = {0};
    if (node->kind == NODE_STRING)
        buffer_text(&text, builder->lib.json_string_value(value));
    if (node->kind == NODE_NUMBER)
        buffer_add(&text, token.start, (size_t)span_length(token));
    node->key = copy_string(key, err);
    node->text = buffer_ok(&text, err) ? copy_string(buffer_string(&text), err) : NULL;
    buffer_free(&text);
    return node->key && node->text;
}

/* NOLINTBEGIN(misc-no-recursion): values nest, to at most MAX_JSON_DEPTH levels. */
/* Jansson keeps the order of the keys, so the scanner stays in step. */
static bool add_subtree(struct builder *builder, const char *key, bool is_member, json_t *value,
                        lcdkit_error *err)
{
    const size_t first = builder->tree->count;
    bool ok = add_node(builder, key, is_member, value, err);
    for (void *at = builder->lib.json_object_iter(value); ok && at;
         at = builder->lib.json_object_iter_next(value, at))
        ok = add_subtree(builder, builder->lib.json_object_iter_key(at), true,
                         builder->lib.json_object_iter_value(at), err);
    for (size_t i = 0; ok && i < builder->lib.json_array_size(value); i++) {
        char index[24];
        snprintf(index, sizeof index, "%zu", i);
        ok = add_subtree(builder, index, false, builder->lib.json_array_get(value, i), err);
    }
    if (json_is_object(value) || json_is_array(value))
        next_token(&builder->scanner);
    if (ok)
        builder->tree->nodes[first].size = builder->tree->count - first;
    return ok;
}
/* NOLINTEND(misc-no-recursion) */

static bool build(struct builder *builder, const char *label, lcdkit_error *err)
{
    json_error_t error = {0};
    json_t *root = builder->lib.json_loads(
        builder->scanner.at, JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL, &error);
    if (!root)
        return fail_syntax(label, &error, err);
    const bool ok = add_subtree(builder, "", false, root, err);
    /* json_decref() is inline, and would need the library at link time. */
    builder->lib.json_delete(root);
    return ok;
}

bool json_tree_parse(const char *label, const char *text, struct json_tree *tree, lcdkit_error *err)
{
    struct builder builder = {.tree = tree};
    *tree = (struct json_tree){0};
    if (!lazy_load(&builder.lib, JANSSON, "jansson", 4))
        return unavailable(label, "libjansson is not installed", err);
    char *const copy = copy_string(text, err);
    builder.scanner = (struct scanner){copy, 1};
    const bool ok =
        copy && check_limits(label, builder.scanner, err) && build(&builder, label, err);
    free(copy);
    return ok;
}

#else

bool json_tree_parse(const char *label, const char *text, struct json_tree *tree, lcdkit_error *err)
{
    (void)text;
    *tree = (struct json_tree){0};
    return unavailable(label, "this lcdkit was built without libjansson", err);
}

#endif
