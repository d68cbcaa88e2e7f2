#include "script/source.h"

#include <stdlib.h>
#include <string.h>

/* Asks the parser of arguments what the word at `first` is. Returns false if it is neither kind. */
static bool classify(const struct source_command *command, size_t first,
                     struct source_argument *argument)
{
    char *const *words = command->words.items;
    *argument = (struct source_argument){.value = words[first], .first = first, .last = first};
    if (command->dashes)
        return true;
    struct arguments parsed = {0};
    lcdkit_error ignored;
    if (!arguments_parse(words + first, 1, NULL, 0, &parsed, &ignored) &&
        first + 1 < command->words.count &&
        arguments_parse(words + first, 2, NULL, 0, &parsed, &ignored))
        argument->last++;
    if (parsed.count) {
        const char *word = words[argument->last];
        argument->option = parsed.options->option;
        const bool has_value = argument->option->value || strchr(word, '=');
        argument->prefix = strlen(word) - (has_value ? strlen(parsed.options->value) : 0);
        argument->value = has_value ? word + argument->prefix : "yes";
    }
    const bool is_known = parsed.count || parsed.operands.count;
    arguments_free(&parsed);
    return is_known;
}

static bool find_arguments(struct source_command *command, lcdkit_error *err)
{
    command->arguments = allocate(command->words.count, sizeof *command->arguments, err);
    for (size_t at = 1; command->arguments && at < command->words.count; at++) {
        struct source_argument *argument = &command->arguments[command->argument_count];
        if (!command->dashes && strcmp(command->words.items[at], "--") == 0) {
            command->dashes = at;
        } else if (classify(command, at, argument)) {
            at = argument->last;
            command->argument_count++;
        }
    }
    return command->arguments != NULL;
}

static void command_free(struct source_command *command)
{
    strings_free(&command->words);
    free(command->spans);
    free(command->arguments);
}

static bool read_command(struct script_source *source, struct word_reader *reader,
                         lcdkit_error *err)
{
    const struct word_reader before = *reader;
    struct source_command command = {0};
    lcdkit_error ignored;
    command.is_broken = !words_read_spans(reader, &command.words, &command.spans, &ignored);
    command.line = reader->command_line;
    if (command.is_broken)
        words_skip_fault(reader, before);
    if (command.words.count == 0) {
        command_free(&command);
        return true;
    }
    command.last_line = reader->line;
    command.lines = (struct text_span){command.spans->start, reader->at + (*reader->at == '\n')};
    while (command.lines.start > source->text.start && command.lines.start[-1] != '\n')
        command.lines.start--;
    struct source_command *commands =
        find_arguments(&command, err)
            ? list_grow(source->commands, source->count, sizeof *commands, err)
            : NULL;
    if (!commands) {
        command_free(&command);
        return false;
    }
    source->commands = commands;
    commands[source->count++] = command;
    return true;
}

bool script_source_read(struct script_source *source, const char *text, lcdkit_error *err)
{
    *source = (struct script_source){.text = {text, text + strlen(text)}};
    struct word_reader reader = {.at = text, .line = 1};
    while (*reader.at)
        if (!read_command(source, &reader, err))
            return false;
    return true;
}

const struct source_command *source_at_line(const struct script_source *source, size_t line)
{
    for (size_t i = 0; i < source->count; i++)
        if (source->commands[i].line == line)
            return &source->commands[i];
    return NULL;
}

void script_source_free(struct script_source *source)
{
    for (size_t i = 0; i < source->count; i++)
        command_free(&source->commands[i]);
    free(source->commands);
    *source = (struct script_source){0};
}

bool command_is(const struct source_command *command, const char *word)
{
    return strcmp(command->words.items[0], word) == 0;
}

const struct source_argument *command_argument(const struct source_command *command,
                                               const struct option *option, size_t index)
{
    for (size_t i = 0; i < command->argument_count; i++)
        if (command->arguments[i].option == option && index-- == 0)
            return &command->arguments[i];
    return NULL;
}

bool command_apply_defaults(const struct source_command *command, struct arguments *defaults,
                            lcdkit_error *err)
{
    if (!command_is(command, "defaults"))
        return true;
    if (command->words.count == 1)
        arguments_free(defaults);
    struct arguments own = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < command->argument_count; i++) {
        const struct source_argument *argument = &command->arguments[i];
        ok = !argument->option || arguments_add(&own, argument->option, argument->value, err);
    }
    ok = ok && arguments_overlay(defaults, &own, UINT32_MAX, err);
    arguments_free(&own);
    return ok;
}
