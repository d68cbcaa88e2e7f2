/* The lines, the boxes and the values of a screen file, for the editor. */
#include "screen_bridge.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "os/os.h"
#include "screen/outline.h"

void page_screen_options(void)
{
    struct buffer *out = begin_result();
    const struct option *option;
    buffer_text(out, "[");
    for (size_t i = 0; (option = option_at(i)); i++) {
        json_next(out);
        buffer_text(out, "{");
        json_text_member(out, "name", option->name);
        json_text_member(out, "value", option->value ? option->value : "");
        json_text_member(out, "help", option->help);
        buffer_printf(out, ",\"repeats\":%d}", (option->traits & REPEATS) != 0);
    }
    buffer_text(out, "]");
}

static void add_arguments(const struct source_command *command, const struct option *option,
                          const char *name, struct buffer *out)
{
    const struct source_argument *argument;
    json_next(out);
    buffer_printf(out, "\"%s\":[", name);
    for (size_t i = 0; (argument = command_argument(command, option, i)); i++) {
        json_next(out);
        json_string(out, argument->value);
    }
    buffer_text(out, "]");
}

/* NULL if the line has no such option. */
static const char *value_in_force(const struct source_command *command,
                                  const struct arguments *defaults, const struct option *option)
{
    const char *value =
        command_takes(command, option) ? arguments_value(defaults, option->name) : NULL;
    for (size_t i = 0; command_argument(command, option, i); i++)
        value = command_argument(command, option, i)->value;
    return value;
}

static void add_options(const struct source_command *command, const struct arguments *defaults,
                        struct buffer *out)
{
    const struct option *option;
    const bool is_defaults = command_is(command, "defaults");
    buffer_text(out, ",\"options\":{");
    for (size_t i = 0; (option = option_at(i)); i++) {
        if (is_defaults ? !command_argument(command, option, 0) : !command_takes(command, option))
            continue;
        const char *inherited = is_defaults ? NULL : arguments_value(defaults, option->name);
        json_next(out);
        buffer_printf(out, "\"%s\":{", option->name);
        add_arguments(command, option, "own", out);
        json_text_member(out, "inherited", inherited ? inherited : "");
        const char *value = value_in_force(command, defaults, option);
        buffer_printf(out, ",\"isOn\":%d}", value && same_word(value, "yes"));
    }
    buffer_text(out, "}");
}

static const char *path_in(const struct source_command *command,
                           const struct source_argument *argument)
{
    if (argument->option)
        return argument_path(argument->option, argument->value);
    const struct item_kind *kind = command_item_kind(command);
    return command_is(command, "strings") || (kind && kind->operand == OPERAND_IS_FILE)
               ? argument->value
               : NULL;
}

static void add_paths(const struct source_command *command, struct buffer *out)
{
    buffer_text(out, ",\"paths\":[");
    for (size_t i = 0; i < command->argument_count; i++) {
        const struct source_argument *argument = &command->arguments[i];
        const char *path = path_in(command, argument);
        if (!path || !*path)
            continue;
        json_next(out);
        buffer_text(out, "{");
        json_text_member(out, "option", argument->option ? argument->option->name : "");
        json_text_member(out, "word", argument->value);
        json_text_member(out, "path", path);
        buffer_printf(out, ",\"exists\":%d}", file_exists(path));
    }
    buffer_text(out, "]");
}

/* The sides that --size gives. An open side is 0. */
static struct rect given_size(const struct source_command *command,
                              const struct arguments *defaults)
{
    const char *size = value_in_force(command, defaults, option_named("size"));
    lcdkit_options *trial = NULL;
    lcdkit_error ignored;
    struct rect given = {0};
    if (size && lcdkit_options_new(&trial, &ignored) == LCDKIT_OK &&
        lcdkit_options_set(trial, "size", size, &ignored) == LCDKIT_OK)
        given = (struct rect){0, 0, trial->width, trial->height};
    lcdkit_options_free(trial);
    return given;
}

static void add_box(const struct screen_file *file, const struct item *item, struct rect given,
                    struct buffer *out)
{
    /* An item that has a fault has lost its box. It gets one that can be grasped. */
    const int32_t least = file->in_cells ? 1 : 8;
    const struct item_point at = item->options->item.at, to = item->options->item.to;
    struct rect box = item->box;
    if (box.width == 0 && to.is_given)
        box = (struct rect){min32(at.x, to.x), min32(at.y, to.y), abs(to.x - at.x) + 1,
                            abs(to.y - at.y) + 1};
    else if (box.width == 0)
        box = (struct rect){at.x, at.y, given.width ? given.width : least,
                            given.height ? given.height : least};
    buffer_printf(out, ",\"box\":{\"x\":%d,\"y\":%d,\"width\":%d,\"height\":%d", box.x, box.y,
                  box.width, box.height);
    buffer_printf(out, ",\"givenWidth\":%d,\"givenHeight\":%d", given.width, given.height);
    if (to.is_given)
        buffer_printf(out, ",\"ends\":[{\"x\":%d,\"y\":%d},{\"x\":%d,\"y\":%d}]", at.x, at.y, to.x,
                      to.y);
    buffer_text(out, "}");
}

void add_screen_lines(const struct script_source *source, const struct screen_file *file,
                      struct buffer *out)
{
    struct arguments defaults = {0};
    lcdkit_error ignored;
    size_t screen_line = 0, item = 0;
    buffer_text(out, ",\"lines\":[");
    for (size_t i = 0; i < source->count; i++) {
        const struct source_command *command = &source->commands[i];
        screen_line = command_is(command, "screen") ? command->line : screen_line;
        command_apply_defaults(command, &defaults, &ignored);
        json_next(out);
        buffer_printf(out, "{\"line\":%zu,\"lastLine\":%zu,\"screenLine\":%zu,\"isItem\":%d",
                      command->line, command->last_line, screen_line,
                      command_item_kind(command) != NULL);
        json_text_member(out, "word", command->words.items[0]);
        add_arguments(command, NULL, "operands", out);
        add_options(command, &defaults, out);
        add_paths(command, out);
        if (file && item < file->item_count && file->items[item].line == command->line)
            add_box(file, &file->items[item++], given_size(command, &defaults), out);
        buffer_text(out, "}");
    }
    buffer_text(out, "]");
    arguments_free(&defaults);
}

static void add_spelled(const struct screen_value *value, const char *name, int32_t number,
                        struct buffer *out)
{
    struct buffer spelled = {0};
    value_spell(value, number, &spelled);
    json_text_member(out, name, buffer_string(&spelled));
    buffer_free(&spelled);
}

void add_screen_values(const struct screen_file *file, struct buffer *out)
{
    static const char *const kinds[] = {
        [VALUE_NUMBER] = "number", [VALUE_CHOICE] = "choice", [VALUE_TEXT] = "text"};
    buffer_text(out, ",\"values\":[");
    for (size_t i = 0; file && i < file->values.count; i++) {
        const struct screen_value *value = &file->values.items[i];
        const struct reading *example = &file->examples.items[i];
        if (value->is_faulty || !*value->name)
            continue;
        json_next(out);
        buffer_printf(out, "{\"decimals\":%d", value->decimals);
        json_text_member(out, "name", value->name);
        json_text_member(out, "kind", kinds[value->kind]);
        json_list_member(out, "choices", &value->choices);
        if (value->kind == VALUE_TEXT) {
            json_text_member(out, "example", example->text);
        } else {
            add_spelled(value, "example", example->number, out);
            add_spelled(value, "low", value->low, out);
            add_spelled(value, "high", value->high, out);
        }
        buffer_text(out, "}");
    }
    buffer_text(out, "]");
}
