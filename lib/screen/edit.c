#include "screen/edit.h"

#include <stdlib.h>
#include <string.h>

#include "screen/edit_order.h"
#include "screen/outline.h"
#include "script/rewrite.h"

struct edit {
    struct buffer text;
    struct script_source source;          /* of the text, until that is changed */
    const struct source_command *command; /* NULL for the line 0 */
    const char *const *words;             /* those after the line */
    size_t count;
    size_t line;
};

static bool set_option(struct edit *edit, lcdkit_error *err)
{
    const struct option *option = option_named(edit->words[0]);
    struct arguments defaults = {0};
    if (!option)
        return fail_usage(err, "no option is named '%s'", edit->words[0]);
    bool ok = defaults_at(&edit->source, edit->command->lines.start, &defaults, err);
    size_t count = edit->count - 1;
    /* A switch needs to be on the line only where it differs from its default. */
    const char *inherited = arguments_value(&defaults, option->name);
    if (!option->value && count == 1 && strcmp(edit->words[1], inherited ? inherited : "no") == 0)
        count = 0;
    ok = ok && rewrite_arguments(&edit->text, edit->line, option, edit->words + 1, count, err);
    arguments_free(&defaults);
    return ok;
}

static bool set_operands(struct edit *edit, lcdkit_error *err)
{
    return rewrite_arguments(&edit->text, edit->line, NULL, edit->words, edit->count, err);
}

/* Inserts a command at the start of a line, with a blank line before it if `stands_apart`. */
static bool insert(struct edit *edit, const char *place, const char *const *words, size_t count,
                   bool stands_apart, lcdkit_error *err)
{
    const char *text = buffer_string(&edit->text);
    struct buffer added = {0};
    stands_apart &= place - text > 1 && place[-2] != '\n';
    buffer_text(&added, stands_apart ? "\n" : "");
    for (size_t i = 0; i < count; i++) {
        word_write(&added, words[i], '\0');
        buffer_text(&added, i + 1 < count ? " " : "\n");
    }
    edit->line = count_line_ends((struct text_span){text, place}) + 1 + stands_apart;
    const bool ok = rewrite_span(&edit->text, (struct text_span){place, place}, &added, err);
    buffer_free(&added);
    return ok;
}

static const char *end_of(const struct script_source *source, const struct source_command *command)
{
    return command ? command->lines.end : source->text.start;
}

/* The last of the declarations that the file begins with, or NULL. */
static const struct source_command *last_declaration(const struct script_source *source)
{
    size_t count = 0;
    while (count < source->count && !command_is(&source->commands[count], "screen") &&
           !command_item_kind(&source->commands[count]))
        count++;
    return count ? &source->commands[count - 1] : NULL;
}

/* Items before the first 'screen' line are on every screen, so those of the only screen get one. */
static bool add_screen(struct edit *edit, lcdkit_error *err)
{
    const struct script_source *source = &edit->source;
    bool has_screens = false;
    for (size_t i = 0; i < source->count; i++)
        has_screens |= command_is(&source->commands[i], "screen");
    if (!has_screens) {
        const char *place = end_of(source, last_declaration(source));
        if (!insert(edit, place + strspn(place, "\n"), (const char *const[]){"screen", "main"}, 2,
                    true, err))
            return false;
    }
    return insert(edit, buffer_string(&edit->text) + edit->text.size, edit->words, edit->count,
                  true, err);
}

static bool add(struct edit *edit, lcdkit_error *err)
{
    const struct script_source *source = &edit->source;
    if (strcmp(edit->words[0], "screen") == 0)
        return add_screen(edit, err);
    const bool declares =
        strcmp(edit->words[0], "value") == 0 || strcmp(edit->words[0], "strings") == 0;
    const struct source_command *last =
        declares ? last_declaration(source) : last_of_screen(source, edit->command);
    return insert(edit, end_of(source, last), edit->words, edit->count, false, err);
}

/* The declarations in a screen hold for other screens too, so they stay. */
static bool remove_lines(struct edit *edit, lcdkit_error *err)
{
    const struct source_command *first = edit->command,
                                *last = command_is(first, "screen")
                                            ? last_of_screen(&edit->source, first)
                                            : first;
    struct buffer kept = {0};
    for (const struct source_command *command = first + 1; command <= last; command++) {
        const char *start = command[-1].lines.end,
                   *end = command_item_kind(command) ? command->lines.start : command->lines.end;
        buffer_add(&kept, start, (size_t)(end - start));
    }
    struct text_span removed = {first->lines.start, last->lines.end};
    const bool follows_blank =
        removed.start - edit->source.text.start > 1 && removed.start[-2] == '\n';
    if (follows_blank && kept.size == 0 && (*removed.end == '\n' || !*removed.end))
        removed.start--;
    edit->line = 0;
    const bool ok = rewrite_span(&edit->text, removed, &kept, err);
    buffer_free(&kept);
    return ok;
}

static bool move_to(struct edit *edit, const char *place, lcdkit_error *err)
{
    struct buffer moved = {0};
    const bool ok = write_moved(&edit->source, edit->command, place, &moved, &edit->line, err) &&
                    rewrite_span(&edit->text, edit->source.text, &moved, err);
    buffer_free(&moved);
    return ok;
}

/* The nearest line of the same sort, above or below. An item has none on another screen. */
static const struct source_command *neighbour(const struct edit *edit, bool is_above)
{
    const struct source_command *first = edit->source.commands, *other = edit->command;
    const bool is_item = command_item_kind(edit->command) != NULL;
    while (other != (is_above ? first : first + edit->source.count - 1)) {
        other += is_above ? -1 : 1;
        if (is_item && command_is(other, "screen"))
            break;
        if (is_item ? command_item_kind(other) != NULL
                    : command_is(other, edit->command->words.items[0]))
            return other;
    }
    return NULL;
}

static bool move_up(struct edit *edit, lcdkit_error *err)
{
    const struct source_command *other = neighbour(edit, true);
    return !other || move_to(edit, command_block(&edit->source, other).start, err);
}

static bool move_down(struct edit *edit, lcdkit_error *err)
{
    const struct source_command *other = neighbour(edit, false);
    return !other || move_to(edit, command_block(&edit->source, other).end, err);
}

static bool send(struct edit *edit, lcdkit_error *err)
{
    const struct source_command *screen =
        source_at_line(&edit->source, strtoul(edit->words[0], NULL, 10));
    if (!command_item_kind(edit->command))
        return fail_usage(err, "line %zu is not an item", edit->line);
    return move_to(edit, end_of(&edit->source, last_of_screen(&edit->source, screen)), err);
}

/* All lines that name the panel must agree. They are changed from the end, so that none moves. */
static bool set_panel(struct edit *edit, lcdkit_error *err)
{
    const struct script_source *source = &edit->source;
    const struct option *panel = option_named("panel");
    if (!defaults_line_with(source, panel)) {
        const bool has_version = source->count && command_is(source->commands, "lcdscreen");
        return insert(edit, end_of(source, has_version ? source->commands : NULL),
                      (const char *const[]){"defaults", "-p", edit->words[0]}, 3, false, err);
    }
    for (size_t i = source->count; i-- > 0;) {
        const struct source_command *command = &source->commands[i];
        if (!command_is(command, "defaults") || !command_argument(command, panel, 0))
            continue;
        edit->line = command->line;
        if (!rewrite_arguments(&edit->text, edit->line, panel, edit->words, 1, err))
            return false;
    }
    return true;
}

static const struct action {
    const char *name;
    bool (*run)(struct edit *edit, lcdkit_error *err);
    size_t least_words;
    bool needs_command;
    bool needs_line_end; /* after the last line, since another may come to stand there */
} actions[] = {
    {"option", set_option, 1, true, false}, {"operands", set_operands, 0, true, false},
    {"add", add, 1, false, true},           {"remove", remove_lines, 0, true, false},
    {"up", move_up, 0, true, true},         {"down", move_down, 0, true, true},
    {"send", send, 1, true, true},          {"panel", set_panel, 1, false, true},
};

bool screen_edit(struct buffer *text, const char *const *words, size_t count, size_t *line,
                 lcdkit_error *err)
{
    const struct action *action = NULL;
    for (size_t i = 0; i < COUNT_OF(actions); i++)
        if (count >= 2 + actions[i].least_words && strcmp(words[0], actions[i].name) == 0)
            action = &actions[i];
    if (!action)
        return fail_usage(err, "this change to a screen file is not known");
    struct edit edit = {
        .words = words + 2, .count = count - 2, .line = strtoul(words[1], NULL, 10)};
    buffer_text(&edit.text, buffer_string(text));
    if (action->needs_line_end && text->size && text->data[text->size - 1] != '\n')
        buffer_text(&edit.text, "\n");
    bool ok = buffer_ok(&edit.text, err) &&
              script_source_read(&edit.source, buffer_string(&edit.text), err);
    edit.command = source_at_line(&edit.source, edit.line);
    if (ok && !edit.command && (edit.line || action->needs_command))
        ok = fail_usage(err, "no command begins in line %zu", edit.line);
    ok = ok && action->run(&edit, err);
    script_source_free(&edit.source);
    buffer_free(ok ? text : &edit.text);
    if (ok) {
        *text = edit.text;
        *line = edit.line;
    }
    return ok;
}
