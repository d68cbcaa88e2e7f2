#include <stdlib.h>

#include "common/report.h"
#include "lcdconv/lcdconv.h"

static bool run(const struct request *request, lcdkit_error *err)
{
    (void)request;
    char *text;
    const bool ok = lcdkit_panels_describe(&text, err) == LCDKIT_OK && print_text(text, err);
    free(text);
    return ok;
}

const struct command panels_command = {
    .name = "panels",
    .usage = "",
    .summary = "List the panels that -p can name.",
    .examples = {"panels"},
    .run = run,
};
