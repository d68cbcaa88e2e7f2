#include "script/arguments.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/path.h"
#include "options/option_table.h"
#include "options/options.h"
#include "os/os.h"

bool arguments_add(struct arguments *arguments, const struct option *option, const char *value,
                   lcdkit_error *err)
{
    struct argument *options =
        list_grow(arguments->options, arguments->count, sizeof *options, err);
    if (!options)
        return false;
    arguments->options = options;
    char *copy = copy_string(value, err);
    if (copy)
        options[arguments->count++] = (struct argument){option, copy, false};
    return copy != NULL;
}

const char *argument_path(const struct option *option, const char *value)
{
    if (option->traits & IS_LABELLED)
        return strchr(value, '=') ? strchr(value, '=') + 1 : NULL;
    if (option->traits & IS_FONT && strcmp(value, "builtin") == 0)
        return NULL;
    return option->traits & IS_PATH ? value : NULL;
}

void add_beside(struct buffer *out, const char *anchor, const char *path, bool is_font)
{
    const size_t start = out->size;
    path_beside(out, anchor, path);
    if (is_font && path_base(path) == path && !file_exists(buffer_string(out) + start)) {
        buffer_truncate(out, start);
        buffer_text(out, path);
    }
}

static bool add_anchored(struct arguments *arguments, const struct option *option,
                         const char *value, const char *anchor, lcdkit_error *err)
{
    const char *path = anchor ? argument_path(option, value) : NULL;
    if (!path || !*path)
        return arguments_add(arguments, option, value, err);
    struct buffer anchored = {0};
    buffer_add(&anchored, value, (size_t)(path - value));
    add_beside(&anchored, anchor, path, option->traits & IS_FONT);
    const bool ok = buffer_ok(&anchored, err) &&
                    arguments_add(arguments, option, buffer_string(&anchored), err);
    buffer_free(&anchored);
    return ok;
}

static bool unknown_option(const char *word, uint32_t groups, lcdkit_error *err)
{
    char name[64] = "";
    const char *start = word + strspn(word, "-");
    strncat(name, start, min_size(strcspn(start, "="), sizeof name - 1));
    if (strcmp(name, "width") == 0)
        return fail_usage(err,
                          "unknown option '%s'; for a picture 64 dots wide give --size 64x, and "
                          "for a font --cell WxH",
                          word);
    struct nearest nearest = {.word = name};
    const struct option *option;
    for (size_t i = 0; (option = option_at(i)); i++)
        if (option->groups & groups)
            nearest_offer(&nearest, option->name);
    nearest_offer(&nearest, "help");
    nearest_offer(&nearest, "version");
    if (nearest.best)
        return fail_usage(err, "unknown option '%s'; did you mean --%s?", word, nearest.best);
    return fail_usage(err,
                      "unknown option '%s'; --help lists them, and an operand that begins with '-' "
                      "goes after '--'",
                      word);
}

/* Finds the option that a word names, and any value that is attached to it. */
static const struct option *find_option(const char *word, const char **attached)
{
    const struct option *option;
    for (size_t i = 0; (option = option_at(i)); i++) {
        const size_t length = strlen(option->name);
        if (word[1] == '-' && strncmp(word + 2, option->name, length) == 0 &&
            (!word[2 + length] || word[2 + length] == '=')) {
            *attached = word[2 + length] ? word + 3 + length : NULL;
            return option;
        }
        if (word[1] == option->letter) {
            *attached = word[2] ? word + 2 : NULL;
            return option;
        }
    }
    return NULL;
}

static bool take_option(char *const *words, size_t count, size_t *at, const char *anchor,
                        uint32_t groups, struct arguments *arguments, lcdkit_error *err)
{
    const char *word = words[*at], *value;
    const struct option *option = find_option(word, &value);
    if (!option)
        return unknown_option(word, groups, err);
    if (!value && !option->value)
        value = "yes";
    if (!value) {
        (*at)++;
        if (*at == count)
            return fail_usage(err, "%s needs a value: %s", word, option->value);
        value = words[*at];
    }
    return add_anchored(arguments, option, value, anchor, err);
}

bool arguments_parse(char *const *words, size_t count, const char *anchor, uint32_t groups,
                     struct arguments *arguments, lcdkit_error *err)
{
    bool ok = true, only_operands = false;
    for (size_t at = 0; ok && at < count; at++) {
        const char *word = words[at];
        /* "-5 °C" is text, since no option begins with a digit. */
        if (only_operands || word[0] != '-' || !word[1] || is_digit(word[1]) || word[1] == ' ') {
            ok = strings_add(&arguments->operands, word, err);
            arguments->operands_before_dashes += !only_operands;
        } else if (strcmp(word, "--") == 0) {
            only_operands = true;
        } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            arguments->help = word[1] == 'h' ? HELP_SHORT : HELP_FULL;
        } else if (strcmp(word, "--version") == 0) {
            arguments->version = true;
        } else {
            ok = take_option(words, count, &at, anchor, groups, arguments, err);
        }
    }
    return ok;
}

const char *arguments_value(const struct arguments *arguments, const char *name)
{
    for (size_t i = arguments->count; i-- > 0;)
        if (strcmp(arguments->options[i].option->name, name) == 0)
            return arguments->options[i].value;
    return NULL;
}

void arguments_note_replaced(const struct arguments *arguments, const struct notes *notes)
{
    for (size_t i = 0; i < arguments->count; i++) {
        const struct argument *argument = &arguments->options[i];
        const struct option *option = argument->option;
        if (!option->value || option->traits & REPEATS)
            continue;
        const char *last = arguments_value(arguments, option->name);
        if (strcmp(argument->value, last) != 0)
            note(notes, "--%s takes one value, so '%s' replaces '%s'; give the option only once",
                 option->name, last, argument->value);
    }
}

/* `except` may be NULL. */
static bool overlay(struct arguments *arguments, const struct arguments *from, uint32_t groups,
                    const struct option *except, lcdkit_error *err)
{
    size_t kept = 0;
    for (size_t i = 0; i < arguments->count; i++) {
        const struct argument old = arguments->options[i];
        if (old.option->groups & groups && old.option != except &&
            arguments_value(from, old.option->name))
            free(old.value);
        else
            arguments->options[kept++] = old;
    }
    arguments->count = kept;
    for (size_t i = 0; i < from->count; i++) {
        const struct argument *argument = &from->options[i];
        if (!(argument->option->groups & groups) || argument->option == except)
            continue;
        if (!arguments_add(arguments, argument->option, argument->value, err))
            return false;
        arguments->options[arguments->count - 1].is_default = argument->is_default;
    }
    return true;
}

bool arguments_overlay(struct arguments *arguments, const struct arguments *from, uint32_t groups,
                       lcdkit_error *err)
{
    return overlay(arguments, from, groups, NULL, err);
}

bool arguments_inherit(struct arguments *arguments, const struct arguments *from, uint32_t groups,
                       lcdkit_error *err)
{
    return overlay(arguments, from, groups, groups & GROUP_STRINGS ? option_named("size") : NULL,
                   err);
}

void arguments_make_defaults(struct arguments *arguments)
{
    for (size_t i = 0; i < arguments->count; i++)
        arguments->options[i].is_default = true;
}

bool arguments_from_environment(struct arguments *arguments, lcdkit_error *err)
{
    const struct option *option;
    for (size_t i = 0; (option = option_at(i)); i++) {
        const char *value = option->variable ? getenv(option->variable) : NULL;
        if (value && *value && !arguments_add(arguments, option, value, err))
            return false;
    }
    return true;
}

bool arguments_apply(const struct arguments *arguments, lcdkit_options *options, lcdkit_error *err)
{
    for (size_t i = 0; i < arguments->count; i++) {
        const struct argument *argument = &arguments->options[i];
        const char *variable = argument->option->variable,
                   *inherited = variable ? getenv(variable) : NULL;
        if (!options_apply(options, argument->option, argument->value, argument->is_default, err))
            return inherited && strcmp(inherited, argument->value) == 0
                       ? fail_within(err, "%s", variable)
                       : false;
    }
    return true;
}

bool arguments_check_values(const struct arguments *arguments, lcdkit_error *err)
{
    lcdkit_options *trial;
    const bool ok =
        lcdkit_options_new(&trial, err) == LCDKIT_OK && arguments_apply(arguments, trial, err);
    lcdkit_options_free(trial);
    return ok;
}

void arguments_free(struct arguments *arguments)
{
    for (size_t i = 0; i < arguments->count; i++)
        free(arguments->options[i].value);
    free(arguments->options);
    strings_free(&arguments->operands);
    *arguments = (struct arguments){0};
}
