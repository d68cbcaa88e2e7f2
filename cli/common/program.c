/* The part of main() that both programs share. */
#include <stdio.h>
#include <string.h>

#include "common/command.h"
#include "common/report.h"
#include "common/temporaries.h"
#include "os/os.h"

#ifdef LCDKIT_LINK_ALL
/* Of the libraries that are linked in. */
extern const char bundled_licences[];
#define LICENCES_HINT "--licences prints the notices of the libraries in it.\n"
#else
#define LICENCES_HINT ""
#endif

static bool print_about(const struct request *request, lcdkit_error *err)
{
    struct buffer text = {0};
    if (request->given.help)
        help_write(&text, request->program, program_find(request->program, &request->given),
                   request->given.help);
    else
        buffer_printf(&text, "%s (lcdkit) %s\n" LICENCES_HINT, request->program->name,
                      lcdkit_version());
    const bool ok = print_text(buffer_string(&text), err);
    buffer_free(&text);
    return ok;
}

static bool run(struct request *request, const struct strings *words, lcdkit_error *err)
{
#ifdef LCDKIT_LINK_ALL
    if (words->count == 1 && strcmp(words->items[0], "--licences") == 0)
        return print_text(bundled_licences, err);
#endif
    if (words->count == 0)
        return fail_usage(err, "nothing to do; '%s --help' has examples", request->program->name);
    if (!arguments_parse(words->items, words->count, NULL, program_groups(request->program),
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
    report_set_program(program->name);
    report_mark_faults();
    temporaries_guard();

    struct request request = {.program = program};
    lcdkit_error err;
    struct strings words = {0};
    const bool ok = process_start(argc, argv, &words, &err) && run(&request, &words, &err);
    strings_free(&words);
    request_free(&request);
    if (!ok)
        report_error(&err);
    return (int)status_of(ok, &err);
}
