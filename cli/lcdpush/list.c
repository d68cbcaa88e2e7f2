#include <lcdkit/push.h>
#include <stdlib.h>

#include "common/report.h"
#include "lcdpush/lcdpush.h"

static bool run(const struct request *request, lcdkit_error *err)
{
    (void)request;
    char *text;
    const bool ok = lcdkit_adapters_describe(&text, err) == LCDKIT_OK && print_text(text, err);
    free(text);
    return ok;
}

const struct command list_command = {
    .name = "list",
    .usage = "",
    .summary = "List the adapters, each with its --device string.",
    .examples = {"list"},
    .run = run,
};
