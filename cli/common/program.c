/* The part of main() that both programs share. */
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "common/help.h"
#include "common/report.h"

static bool print_about(const struct request *request, lcdkit_error *err)
{
    struct buffer text = {0};
    if (request->given.help)
        help_write(&text, request->program, program_find(request->program, &request->given),
                   request->given.help);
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
