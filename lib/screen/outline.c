#include "screen/outline.h"

#include <string.h>

#include "screen/line_options.h"

const struct item_kind *command_item_kind(const struct source_command *command)
{
    lcdkit_error ignored;
    return item_kind_named(command->words.items[0], &ignored);
}

bool command_takes(const struct source_command *command, const struct option *option)
{
    if (command_is(command, "value")) {
        const struct source_argument *type = command_argument(command, NULL, 1);
        return kind_takes(type && strcmp(type->value, "text") == 0 ? &text_value_line : &value_line,
                          option);
    }
    const struct item_kind *kind =
        command_is(command, "strings") ? &strings_line : command_item_kind(command);
    return kind && kind_takes(kind, option);
}

bool defaults_at(const struct script_source *source, const char *place, struct arguments *defaults,
                 lcdkit_error *err)
{
    for (size_t i = 0; i < source->count && source->commands[i].lines.start < place; i++)
        if (!command_apply_defaults(&source->commands[i], defaults, err))
            return false;
    return true;
}

const struct source_command *defaults_line_with(const struct script_source *source,
                                                const struct option *option)
{
    for (size_t i = source->count; i-- > 0;)
        if (command_is(&source->commands[i], "defaults") &&
            command_argument(&source->commands[i], option, 0))
            return &source->commands[i];
    return NULL;
}
