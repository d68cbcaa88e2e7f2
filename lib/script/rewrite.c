#include "script/rewrite.h"

#include <string.h>

/* One step towards the wanted words. */
struct change {
    struct text_span span; /* it has no start if nothing is left to do */
    struct buffer replacement;
};

void option_write(struct buffer *out, const struct option *option, const char *value)
{
    if (option->letter)
        buffer_printf(out, "-%c", option->letter);
    else
        buffer_printf(out, "--%s", option->name);
    if (!option->value && strcmp(value, "yes") == 0)
        return;
    buffer_text(out, option->value ? " " : "=");
    word_write(out, value, '\0');
}

bool rewrite_span(struct buffer *text, struct text_span span, const struct buffer *replacement,
                  lcdkit_error *err)
{
    const char *old = buffer_string(text);
    struct buffer changed = {0};
    buffer_add(&changed, old, (size_t)(span.start - old));
    buffer_text(&changed, buffer_string(replacement));
    buffer_text(&changed, span.end);
    const bool ok = buffer_ok(replacement, err) && buffer_ok(&changed, err);
    buffer_free(ok ? text : &changed);
    if (ok)
        *text = changed;
    return ok;
}

static bool is_read_as_operand(const char *word)
{
    struct arguments parsed = {0};
    lcdkit_error ignored;
    char *const words[] = {(char *)word};
    const bool is_operand =
        arguments_parse(words, 1, NULL, 0, &parsed, &ignored) && parsed.operands.count;
    arguments_free(&parsed);
    return is_operand;
}

/* The first word of a continuation line leaves its indent to the word after it. */
static void remove_argument(const struct source_command *command,
                            const struct source_argument *argument, struct change *change)
{
    const char *before = command->spans[argument->first - 1].end,
               *start = command->spans[argument->first].start;
    if (memchr(before, '\n', (size_t)(start - before)) && argument->last + 1 < command->words.count)
        change->span = (struct text_span){start, command->spans[argument->last + 1].start};
    else
        change->span = (struct text_span){before, command->spans[argument->last].end};
}

static void replace_value(const struct source_command *command,
                          const struct source_argument *argument, const char *value,
                          struct change *change)
{
    const char *word = command->words.items[argument->last];
    change->span = command->spans[argument->last];
    const struct option *option = argument->option;
    if (option && (!option->value || strncmp(change->span.start, word, argument->prefix) != 0)) {
        option_write(&change->replacement, option, value);
        return;
    }
    change->span.start += argument->prefix;
    word_write(&change->replacement, value, *change->span.start);
}

/* Options go before "--", and the first operand comes straight after the command's name. */
static void add_argument(const struct source_command *command, const struct option *option,
                         const char *value, struct change *change)
{
    size_t after = command->words.count - 1;
    buffer_text(&change->replacement, " ");
    if (option) {
        after = command->dashes ? command->dashes - 1 : after;
        option_write(&change->replacement, option, value);
    } else {
        if (!command->dashes && !is_read_as_operand(value))
            buffer_text(&change->replacement, "-- ");
        else if (!command->dashes && !command_argument(command, NULL, 0))
            after = 0;
        word_write(&change->replacement, value, '\0');
    }
    change->span = (struct text_span){command->spans[after].end, command->spans[after].end};
}

static void find_change(const struct source_command *command, const struct option *option,
                        const char *const *values, size_t count, struct change *change)
{
    size_t same = 0;
    const struct source_argument *argument = command_argument(command, option, 0);
    while (argument && same < count && strcmp(argument->value, values[same]) == 0)
        argument = command_argument(command, option, ++same);
    if (!argument) {
        if (same < count)
            add_argument(command, option, values[same], change);
        return;
    }
    const bool is_after_dashes = command->dashes && argument->first > command->dashes;
    if (same < count && (option || is_after_dashes || is_read_as_operand(values[same])))
        replace_value(command, argument, values[same], change);
    else
        remove_argument(command, argument, change);
}

/* Such an option would take the word that is added after it. */
static bool lacks_last_value(const struct source_command *command)
{
    const size_t last = command->words.count - 1, count = command->argument_count;
    return last > 0 && last != command->dashes &&
           (count == 0 || command->arguments[count - 1].last != last);
}

static bool take_step(struct buffer *text, size_t line, const struct option *option,
                      const char *const *values, size_t count, bool *is_done, lcdkit_error *err)
{
    struct script_source source;
    struct change change = {0};
    bool ok = script_source_read(&source, buffer_string(text), err);
    const struct source_command *command = source_at_line(&source, line);
    if (ok && (!command || command->is_broken || lacks_last_value(command)))
        ok = fail_usage(err, "line %zu cannot be read; correct it in the text first", line);
    if (ok)
        find_change(command, option, values, count, &change);
    *is_done = !change.span.start;
    ok = ok && (*is_done || rewrite_span(text, change.span, &change.replacement, err));
    buffer_free(&change.replacement);
    script_source_free(&source);
    return ok;
}

bool rewrite_arguments(struct buffer *text, size_t line, const struct option *option,
                       const char *const *values, size_t count, lcdkit_error *err)
{
    /* Each step reads the whole text again. No line that people write needs as many. */
    enum { MOST_STEPS = 256 };
    struct buffer changed = {0};
    buffer_text(&changed, buffer_string(text));
    bool ok = buffer_ok(&changed, err), is_done = false;
    for (size_t step = 0; ok && !is_done; step++)
        ok = step < MOST_STEPS
                 ? take_step(&changed, line, option, values, count, &is_done, err)
                 : fail_usage(err, "line %zu has too many words; change it in the text", line);
    buffer_free(ok ? text : &changed);
    if (ok)
        *text = changed;
    return ok;
}
