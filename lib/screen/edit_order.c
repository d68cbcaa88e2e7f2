#include "screen/edit_order.h"

#include <string.h>

#include "screen/outline.h"
#include "script/rewrite.h"

size_t count_line_ends(struct text_span span)
{
    size_t count = 0;
    for (const char *at = span.start; at < span.end; at++)
        count += *at == '\n';
    return count;
}

/* Goes up from the start of a line, over the lines whose first visible character is `first`. */
static const char *skip_up(const char *start, const char *limit, char first)
{
    while (start > limit) {
        const char *above = start - 1;
        while (above > limit && above[-1] != '\n')
            above--;
        if (above[strspn(above, " \t")] != first)
            break;
        start = above;
    }
    return start;
}

const struct source_command *last_of_screen(const struct script_source *source,
                                            const struct source_command *screen)
{
    size_t end = screen ? (size_t)(screen - source->commands) + 1 : 0;
    while (end < source->count && !command_is(&source->commands[end], "screen"))
        end++;
    return end ? &source->commands[end - 1] : NULL;
}

struct text_span command_block(const struct script_source *source,
                               const struct source_command *command)
{
    const char *limit = command == source->commands ? source->text.start : command[-1].lines.end;
    const char *start = skip_up(command->lines.start, limit, '#');
    if (!command_is(command, "screen"))
        return (struct text_span){start, command->lines.end};
    return (struct text_span){skip_up(start, limit, '\n'),
                              last_of_screen(source, command)->lines.end};
}

/* Whether a line of the part takes the option from the defaults that are in force at its start. */
static bool part_takes(const struct script_source *source, struct text_span part,
                       const struct option *option)
{
    for (size_t i = 0; i < source->count; i++) {
        const struct source_command *command = &source->commands[i];
        if (command->lines.start < part.start || command->lines.start >= part.end)
            continue;
        const bool has_own = command_argument(command, option, 0) != NULL;
        if (command_is(command, "defaults") && (has_own || command->words.count == 1))
            return false;
        if (!has_own && command_takes(command, option))
            return true;
    }
    return false;
}

static void write_default(const struct arguments *defaults, const struct option *option,
                          struct buffer *out)
{
    for (size_t i = 0; i < defaults->count; i++) {
        if (defaults->options[i].option == option) {
            buffer_text(out, " ");
            option_write(out, option, defaults->options[i].value);
        }
    }
}

/* Adds the 'defaults' lines that turn `present` into `wanted`, as far as the part needs them. */
static bool write_difference(const struct script_source *source, struct text_span part,
                             const struct arguments *present, const struct arguments *wanted,
                             struct buffer *out, lcdkit_error *err)
{
    struct buffer all = {0}, changed = {0};
    bool needs_reset = false;
    const struct option *option;
    for (size_t i = 0; (option = option_at(i)); i++) {
        struct buffer is = {0}, was = {0};
        write_default(present, option, &is);
        write_default(wanted, option, &was);
        if ((is.size || was.size) && part_takes(source, part, option)) {
            needs_reset |= was.size == 0;
            buffer_text(&all, buffer_string(&was));
            if (strcmp(buffer_string(&is), buffer_string(&was)) != 0)
                buffer_text(&changed, buffer_string(&was));
        }
        buffer_free(&is);
        buffer_free(&was);
    }
    const struct buffer *options = needs_reset ? &all : &changed;
    if (needs_reset)
        buffer_text(out, "defaults\n");
    if (options->size)
        buffer_printf(out, "defaults%s\n", buffer_string(options));
    const bool ok = buffer_ok(options, err);
    buffer_free(&all);
    buffer_free(&changed);
    return ok;
}

/* Appends a part of the source, after the defaults that it had there. */
static bool write_part(const struct script_source *source, struct text_span part,
                       struct buffer *out, lcdkit_error *err)
{
    struct script_source written;
    struct arguments present = {0}, wanted = {0};
    const char *start =
        part.start + min_size(strspn(part.start, "\n"), (size_t)(part.end - part.start));
    buffer_add(out, part.start, (size_t)(start - part.start));
    const bool ok = script_source_read(&written, buffer_string(out), err) &&
                    defaults_at(&written, written.text.end, &present, err) &&
                    defaults_at(source, part.start, &wanted, err) &&
                    write_difference(source, part, &present, &wanted, out, err);
    buffer_add(out, start, (size_t)(part.end - start));
    script_source_free(&written);
    arguments_free(&present);
    arguments_free(&wanted);
    return ok && buffer_ok(out, err);
}

bool write_moved(const struct script_source *source, const struct source_command *command,
                 const char *place, struct buffer *out, size_t *line, lcdkit_error *err)
{
    const struct text_span block = command_block(source, command), text = source->text;
    const struct text_span
        upwards[] = {{text.start, place}, block, {place, block.start}, {block.end, text.end}},
        downwards[] = {{text.start, block.start}, {block.end, place}, block, {place, text.end}};
    const bool goes_up = place <= block.start;
    for (size_t i = 0; i < COUNT_OF(upwards); i++) {
        if (!write_part(source, goes_up ? upwards[i] : downwards[i], out, err))
            return false;
        const char *written = buffer_string(out);
        if (i == (goes_up ? 1 : 2))
            *line = count_line_ends((struct text_span){written, written + out->size}) + 1 -
                    count_line_ends((struct text_span){command->lines.start, block.end});
    }
    return true;
}
