/* The part of main() that both programs share, and --help. The shell completions read that. */
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "common/command.h"
#include "common/report.h"

enum { HELP_WIDTH = 79, TITLE_WIDTH = 9 };

static void add_examples(struct buffer *out, const struct program *program,
                         const struct command *command, size_t most)
{
    for (size_t i = 0; i < most && command->examples[i]; i++)
        buffer_printf(out, "  %s %s\n", program->name, command->examples[i]);
}

/* An option in several groups is listed under the first that the command has. */
static void add_options(struct buffer *out, const struct command *command)
{
    const char *title = "";
    size_t column = 0;
    for (uint32_t group = 1; group <= LAST_GROUP; group <<= 1) {
        const struct cli_option *option;
        for (size_t i = 0; (option = cli_option_at(i)); i++) {
            const uint32_t shared = option->groups & command->groups;
            if ((shared & -shared) != group)
                continue;
            char entry[80], letter[8];
            snprintf(letter, sizeof letter, option->letter ? "-%c, " : "%.0d", option->letter);
            snprintf(entry, sizeof entry, "  %s--%s%s%s", letter, option->name,
                     option->argument ? " " : "", option->argument ? option->argument : "");
            const bool new_title = strcmp(title, group_title((enum group)group)) != 0;
            title = group_title((enum group)group);
            if (new_title || column + strlen(entry) > HELP_WIDTH) {
                column = TITLE_WIDTH - 2;
                buffer_printf(out, "\n%-*s", (int)column, new_title ? title : "");
            }
            buffer_text(out, entry);
            column += strlen(entry);
        }
    }
    buffer_text(out, column ? "\n" : "");
}

static void add_help(struct buffer *out, const struct program *program,
                     const struct command *command)
{
    buffer_printf(out, "%s\n\nExamples:\n", command ? command->summary : program->summary);
    for (size_t i = 0; i < (command ? 1 : 4); i++)
        add_examples(out, program, command ? command : program->commands[i],
                     command ? COUNT_OF(command->examples) : 1);
    if (command) {
        buffer_printf(out, "\nUsage: %s %s%s%s%s", program->name, command->name,
                      command->groups ? " [OPTION...]" : "", *command->usage ? " " : "",
                      command->usage);
        add_options(out, command);
        buffer_printf(out, "%s'man %s' explains each option.\n", command->groups ? "" : "\n",
                      program->name);
        return;
    }
    buffer_printf(out, "\nCommands (%s is the default):\n", program->commands[0]->name);
    for (const struct command *const *each = program->commands; *each; each++)
        buffer_printf(out, "  %-9s%s\n", (*each)->name, (*each)->summary);
    buffer_printf(out, "\nSee '%s COMMAND --help', '%s --version' and 'man %s'.\n", program->name,
                  program->name, program->name);
}

static bool print_about(const struct request *request, lcdkit_error *err)
{
    struct buffer text = {0};
    if (request->given.help)
        add_help(&text, request->program, program_find(request->program, &request->given));
    else
        buffer_printf(&text, "%s (lcdkit) %s\n", request->program->name, lcdkit_version());
    const bool ok = print_text(buffer_string(&text), err);
    buffer_free(&text);
    return ok;
}

static bool run(struct request *request, int argc, char **argv, lcdkit_error *err)
{
    if (argc < 2)
        return fail_usage(err, "nothing to do; '%s --help' has examples", request->program->name);
    if (!arguments_parse(argv + 1, (size_t)argc - 1, NULL, program_groups(request->program),
                         &request->given, err))
        return false;
    if (request->given.help || request->given.version)
        return print_about(request, err);
    struct arguments defaults = {0};
    const bool ok = arguments_from_environment(&defaults, err) &&
                    request_prepare(request, &defaults, NULL, NULL, err);
    arguments_free(&defaults);
    return ok && request->command->run(request, err);
}

int program_main(const struct program *program, int argc, char **argv)
{
    /* As errors from write(), these leave time to remove a half-written file. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    report_set_program(program->name);

    struct request request = {.program = program};
    lcdkit_error err;
    const bool ok = run(&request, argc, argv, &err);
    request_free(&request);
    if (!ok)
        report_error(&err);
    return (int)status_of(ok, &err);
}
