#include <string.h>

#include "common/command.h"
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
