#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/command.h"
#include "common/report.h"
#include "core/parse.h"
#include "core/path.h"
#include "os/os.h"

/* Adds to a failure what its operands were probably meant as. */
static bool point_out_slip(const struct request *request, lcdkit_error *err)
{
    const struct strings *paths = &request->effective.operands;
    const char *first = paths->items[0], *last = paths->items[paths->count - 1];
    enum format format;
    if (paths->count > 1 && request->command->groups & GROUP_OUTPUT &&
        !request->options->run.output && format_of_extension(path_extension(last), &format) &&
        strstr(err->message, last) && (format == FORMAT_C || !file_exists(last)))
        error_set(err, err->status, "%s; if it is the output, write -o %s", err->message, last);
    else if (same_word(path_extension(first), ".lcd") && strstr(err->message, "not a picture") &&
             strstr(err->message, first))
        error_set(err, err->status,
                  "%s: it is not a picture; for a screen file use '%s screen', and for "
                  "a script use '%s batch'",
                  first, request->program->name, request->program->name);
    else if (!*path_extension(first) && !path_is_standard(first) && !file_exists(first))
        error_set(err, err->status, "%s; if it is text to show, use '%s text'", err->message,
                  request->program->name);
    return false;
}

bool convert_pictures(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    const struct strings *paths = &request->effective.operands;
    return lcdkit_asset_from_pictures(request->options, (const char *const *)paths->items,
                                      paths->count, asset, err) == LCDKIT_OK ||
           point_out_slip(request, err);
}

/* Several words are joined by spaces, as echo does. */
bool convert_text(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    const struct strings *words = &request->effective.operands;

    struct buffer text = {0};
    for (size_t i = 0; i < words->count; i++)
        buffer_printf(&text, "%s%s", i ? " " : "", words->items[i]);
    const bool ok = buffer_ok(&text, err) &&
                    lcdkit_asset_from_text(request->options,
                                           request_has_text(request) ? buffer_string(&text) : NULL,
                                           asset, err) == LCDKIT_OK;
    buffer_free(&text);
    return ok;
}

static bool assign(lcdkit_screen *screen, const char *assignment, lcdkit_error *err)
{
    char *name = copy_string(assignment, err), *sign = name ? strchr(name, '=') : NULL;
    if (sign)
        *sign = '\0';
    const bool ok = sign ? lcdkit_screen_set(screen, name, sign + 1, err) == LCDKIT_OK
                         : name && fail_usage(err, "'%s' is not NAME=VALUE", assignment);
    free(name);
    return ok || fail_within(err, "--set");
}

bool convert_screen(const struct request *request, lcdkit_asset **asset, lcdkit_error *err)
{
    const struct run_options *run = &request->options->run;
    const char *path = request->effective.operands.items[0];
    char time_ms[16];
    snprintf(time_ms, sizeof time_ms, "%d", run->time_ms);
    if (!request->place)
        report_set_script(path_label(path));
    lcdkit_screen *screen = NULL;
    bool ok = lcdkit_screen_load(request->options, path, &screen, err) == LCDKIT_OK &&
              lcdkit_screen_set(screen, "time_ms", time_ms, err) == LCDKIT_OK;
    for (size_t i = 0; ok && i < run->assignments.count; i++)
        ok = assign(screen, run->assignments.items[i], err);
    ok = ok && lcdkit_asset_from_screen(screen, asset, err) == LCDKIT_OK;
    lcdkit_screen_free(screen);
    return ok;
}
