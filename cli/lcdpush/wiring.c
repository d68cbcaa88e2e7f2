#include <lcdkit/push.h>
#include <stdlib.h>

#include "common/report.h"
#include "lcdpush/lcdpush.h"

static bool run(const struct request *request, lcdkit_error *err)
{
    char *text;
    const bool ok =
        lcdkit_wiring_describe(request->options, &text, err) == LCDKIT_OK && print_text(text, err);
    free(text);
    return ok;
}

const struct command wiring_command = {
    .name = "wiring",
    .usage = "",
    .summary = "Print how to connect a panel, and its traps.",
    .examples = {"wiring -p wg12232a", "wiring -p wh2004a --wiring bus=4,rs=d1,e1=d2,rw=none"},
    .groups = GROUP_PANEL | GROUP_WIRING | GROUP_DEVICE,
    .run = run,
};
