#include <lcdkit/push.h>
#include <stdlib.h>

#include "common/report.h"
#include "lcdpush/lcdpush.h"
#include "options/rule_check.h"

static bool run(const struct request *request, lcdkit_error *err)
{
    struct run_facts facts = {.options = request->options};
    fact_set(&facts, OPENS_ADAPTER, false);
    /* A device file says that the panel is on I2C, which changes the guide. */
    const char *device = request->options->push.device;
    fact_set(&facts, ON_LINUX_BUS, device && *device == '/');
    char *text = NULL;
    const bool ok = check_option_rules(&facts, err) &&
                    lcdkit_wiring_describe(request->options, &text, err) == LCDKIT_OK &&
                    print_text(text, err);
    free(text);
    return ok;
}

const struct command wiring_command = {
    .name = "wiring",
    .usage = "",
    .summary = "Print how to connect a panel, and what to watch out for.",
    .examples = {"wiring -p wg12232a", "wiring -p wh2004a --wiring bus=4,rs=d1,e1=d2,rw=none"},
    .groups = GROUP_PANEL | GROUP_WIRING | GROUP_DEVICE,
    .run = run,
};
