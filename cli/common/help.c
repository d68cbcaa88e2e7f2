/* -h and --help. The shell completions read the second. */
#include <stdio.h>
#include <string.h>

#include "common/command.h"

enum { WIDTH = 79, TITLE_WIDTH = 7, HELP_COLUMN = 26, PROGRAM_EXAMPLES = 4, SCREEN_LINES = 24 };

static void add_examples(struct buffer *out, const struct program *program,
                         const struct command *command, size_t most)
{
    for (size_t i = 0; i < most && command->examples[i]; i++)
        buffer_printf(out, "  %s %s\n", program->name, command->examples[i]);
}

/* The list of options, as it grows. */
struct listing {
    struct buffer *out;
    enum help length;
    const char *title;
    size_t column;
    bool hides_choices;
};

/* A list of choices that is too long goes on in a line that begins with '|'. Returns the column. */
static size_t add_entry(struct buffer *out, const char *entry, size_t column)
{
    const size_t margin = column + strspn(entry, " ") + 2;
    for (const char *part = entry; *part;) {
        const size_t length = 1 + strcspn(part + 1, "|");
        if (part != entry && column + length > WIDTH) {
            buffer_printf(out, "\n%*s", (int)margin, "");
            column = margin;
        }
        buffer_add(out, part, length);
        column += length;
        part += length;
    }
    return column;
}

static void add_explanation(struct buffer *out, const char *entry, const char *help)
{
    char first[WIDTH + 1], margin[HELP_COLUMN + 1];
    snprintf(margin, sizeof margin, "%*s", HELP_COLUMN, "");
    snprintf(first, sizeof first, "%-*.*s", HELP_COLUMN, HELP_COLUMN, entry);
    const bool fits = strlen(entry) + 2 <= HELP_COLUMN;
    buffer_text(out, "\n");
    if (!fits) {
        add_entry(out, entry, 0);
        buffer_text(out, "\n");
    }
    buffer_wrap(out, help, fits ? first : margin, margin, WIDTH);
    if (!out->failed)
        buffer_truncate(out, out->size - 1); /* the next entry begins its own line */
}

static void add_option(struct listing *list, const struct option *option, const char *title)
{
    char entry[3 * WIDTH], letter[8] = "";
    if (option->letter)
        snprintf(letter, sizeof letter, "-%c, ", option->letter);
    snprintf(entry, sizeof entry, "  %s--%s%s%s", letter, option->name, option->value ? " " : "",
             !option->value                                      ? ""
             : list->hides_choices && strchr(option->value, '|') ? "NAME"
                                                                 : option->value);
    const bool new_title = strcmp(list->title, title) != 0;
    list->title = title;
    if (list->length == HELP_FULL) {
        if (new_title)
            buffer_printf(list->out, "\n\n%s:", title);
        add_explanation(list->out, entry, option->help);
        return;
    }
    if (new_title || list->column + strlen(entry) > WIDTH) {
        list->column = TITLE_WIDTH;
        buffer_printf(list->out, "\n%-*s", TITLE_WIDTH, new_title ? title : "");
    }
    list->column = add_entry(list->out, entry, list->column);
}

static void add_options(struct listing list, const struct command *command)
{
    for (struct option_walk walk = {.groups = command->groups}; option_walk_next(&walk);)
        add_option(&list, walk.option, walk.title);
}

static size_t count_lines(const struct buffer *text)
{
    size_t count = 1;
    for (size_t i = 0; i < text->size; i++)
        count += text->data[i] == '\n';
    return count;
}

static void add_usage(struct buffer *out, const struct program *program,
                      const struct command *command, enum help length)
{
    buffer_printf(out, "%sUsage: %s %s%s%s%s", length == HELP_FULL ? "\n" : "", program->name,
                  command->name, command->groups ? " [OPTION...]" : "", *command->usage ? " " : "",
                  command->usage);
    const size_t start = out->size;
    add_options((struct listing){out, length, "", .hides_choices = false}, command);
    /* The short help must fit a screen, with its last line. */
    if (length != HELP_FULL && count_lines(out) >= SCREEN_LINES) {
        buffer_truncate(out, start);
        add_options((struct listing){out, length, "", .hides_choices = true}, command);
    }
    if (length == HELP_FULL)
        buffer_printf(out, "\n\n'man %s' has the details.\n", program->name);
    else
        buffer_text(out, "\n--help explains each option.\n");
}

void help_write(struct buffer *out, const struct program *program, const struct command *command,
                enum help length)
{
    buffer_printf(out, "%s\n\nExamples:\n", command ? command->summary : program->summary);
    if (command) {
        add_examples(out, program, command, length == HELP_FULL ? COUNT_OF(command->examples) : 1);
        add_usage(out, program, command, length);
        return;
    }
    for (size_t i = 0; i < PROGRAM_EXAMPLES; i++)
        add_examples(out, program, program->commands[i], 1);
    buffer_printf(out, "\nCommands (%s is the default):\n", program->commands[0]->name);
    for (const struct command *const *each = program->commands; *each; each++)
        buffer_printf(out, "  %-9s%s\n", (*each)->name, (*each)->summary);
    buffer_printf(out, "\nSee '%s COMMAND --help', '%s --version' and 'man %s'.\n", program->name,
                  program->name, program->name);
    if (length == HELP_FULL)
        add_usage(out, program, program->commands[0], length);
}
